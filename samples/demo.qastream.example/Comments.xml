<?xml version="1.0" encoding="utf-8"?>
<comments>
  <row Id="1" PostId="1" Score="3" Text="The name misleads: it means &quot;changed while being iterated&quot;." CreationDate="2023-02-06T09:20:11.040" UserId="3" ContentLicense="CC BY-SA 4.0" />
  <row Id="2" PostId="2" Score="1" Text="`removeIf` did it, and it is faster on my long list too." CreationDate="2023-02-06T09:45:37.615" UserId="1" ContentLicense="CC BY-SA 4.0" />
  <row Id="3" PostId="9" Score="2" Text="Add `id DESC` to the ordering if two orders can share a timestamp." CreationDate="2023-04-02T09:01:22.271" UserId="2" ContentLicense="CC BY-SA 4.0" />
  <row Id="4" PostId="12" Score="4" Text="With thousands of files, limit how many uploads run at once." CreationDate="2023-05-20T08:12:49.958" UserId="6" ContentLicense="CC BY-SA 4.0" />
  <row Id="5" PostId="16" Score="6" Text="If the commit is already pushed, prefer `git revert`." CreationDate="2023-09-14T10:30:05.433" UserId="4" ContentLicense="CC BY-SA 4.0" />
  <row Id="6" PostId="20" Score="0" Text="Same cause as with a list: try `cache.keySet().removeIf(...)`." CreationDate="2024-01-09T07:50:44.126" UserId="2" ContentLicense="CC BY-SA 4.0" />
</comments>
