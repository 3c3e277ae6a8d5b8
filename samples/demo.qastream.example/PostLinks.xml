<?xml version="1.0" encoding="utf-8"?>
<postlinks>
  <row Id="1" CreationDate="2023-07-09T05:14:00.000" PostId="13" RelatedPostId="1" LinkTypeId="1" />
  <row Id="2" CreationDate="2024-01-09T08:02:13.900" PostId="20" RelatedPostId="1" LinkTypeId="3" />
</postlinks>
