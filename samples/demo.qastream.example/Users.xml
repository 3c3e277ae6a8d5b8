<?xml version="1.0" encoding="utf-8"?>
<users>
  <row Id="1" Reputation="1096" CreationDate="2023-01-10T12:00:00.000" DisplayName="sample-user-1" LastAccessDate="2024-03-05T12:00:00.000" />
  <row Id="2" Reputation="1511" CreationDate="2023-01-11T12:00:00.000" DisplayName="sample-user-2" LastAccessDate="2024-03-05T12:00:00.000" />
  <row Id="3" Reputation="756" CreationDate="2023-01-12T12:00:00.000" DisplayName="sample-user-3" LastAccessDate="2024-03-05T12:00:00.000" />
  <row Id="4" Reputation="1051" CreationDate="2023-01-13T12:00:00.000" DisplayName="sample-user-4" LastAccessDate="2024-03-05T12:00:00.000" />
  <row Id="5" Reputation="571" CreationDate="2023-01-14T12:00:00.000" DisplayName="sample-user-5" LastAccessDate="2024-03-05T12:00:00.000" />
  <row Id="6" Reputation="461" CreationDate="2023-01-15T12:00:00.000" DisplayName="sample-user-6" LastAccessDate="2024-03-05T12:00:00.000" />
</users>
