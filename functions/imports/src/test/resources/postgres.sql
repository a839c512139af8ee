SET standard_conforming_strings = on;
COMMENT ON SCHEMA public IS 'ends with \';
COPY public.radacct (radacctid, username) FROM stdin;
1	o'brien
\.
COPY public.radcheck (id, username, attribute, op, value) FROM stdin;
1	hadi	Cleartext-Password	:=	a\\b
2	yanto	Cleartext-Password	:=	y1
3	Yanto	Cleartext-Password	:=	y2
\.
