# 2027-01-09 10:00:00 by RouterOS 7.18.2
/user-manager limitation
add name=10M rate-limit-rx=5000000B rate-limit-tx=10000000B transfer-limit=1073741824B
add name=night rate-limit-rx=1M rate-limit-tx=1M
add name=daily rate-limit-rx=1M rate-limit-tx=2M reset-counters-interval=daily transfer-limit=500M
/user-manager profile
add name=home name-for-users=Home price=150000 validity=4w2d
add name=week starts-when=first-auth validity=1w
/user-manager user group
add attributes=Framed-Pool:vip name=vip
/user-manager user
add attributes=Framed-IP-Address:10.9.0.5 comment="Pagar biru" name=mario password=m1
add group=vip name=luigi password=m2 shared-users=2
add caller-id=bind name=v001 password=m3
add name=lapsed password=m4
add disabled=yes name=idle password=m5
/user-manager
set enabled=yes use-profiles=yes
/user-manager profile-limitation
add limitation=10M profile=home
add from-time=0s limitation=night profile=home till-time=6h
add limitation=daily profile=week
/user-manager user-profile
add end-time="2026-12-01 08:00:00" profile=week state=used user=mario
add end-time="2027-02-08 08:56:06" profile=home state=running-active user=mario
add profile=home user=luigi
add end-time=not-yet-running profile=week state=waiting user=v001
add end-time="2027-01-01 08:00:00" profile=week state=used user=lapsed
