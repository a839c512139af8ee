-- MySQL dump 10.13
INSERT INTO `radcheck` (`id`,`username`,`attribute`,`op`,`value`) VALUES
(1,'hadi','Cleartext-Password',':=','0077'),(2,'hadi','Expiration',':=','25 Feb 2027 12:00'),
(3,'fast','Cleartext-Password',':=','f'),(4,'fast','Login-Time',':=','Wk0800-1700'),
(5,'off','Cleartext-Password',':=','o'),
(6,'hashed','MD5-Password',':=','9dd4e461268c8034f5c8564e155c67a6'),
(7,'plain','Cleartext-Password',':=','p'),(8,'plain','Simultaneous-Use',':=','3');
INSERT INTO `radreply` (`id`,`username`,`attribute`,`op`,`value`) VALUES
(1,'hadi','Framed-IP-Address','=','10.9.0.7'),(2,'fast','Mikrotik-Rate-Limit','=','20M/50M');
INSERT INTO `radgroupcheck` (`id`,`groupname`,`attribute`,`op`,`value`) VALUES
(1,'daloRADIUS-Disabled-Users','Auth-Type',':=','Reject');
INSERT INTO `radgroupreply` (`id`,`groupname`,`attribute`,`op`,`value`) VALUES
(1,'Home','WISPr-Bandwidth-Max-Up','=','2000000'),(2,'Home','WISPr-Bandwidth-Max-Down','=','10000000'),(3,'Home','Framed-Pool','=','homes');
INSERT INTO `radusergroup` (`username`,`groupname`,`priority`) VALUES
('hadi','Home',1),('fast','Home',1),('off','Home',1),('off','daloRADIUS-Disabled-Users',0),('plain','Silver',1);
INSERT INTO `userinfo` (`id`,`username`,`firstname`,`lastname`,`mobilephone`,`address`,`city`,`notes`) VALUES
(1,'hadi','Hadi','Contoh','0712000001','Jl. Mawar 1','Sukamaju','Pagar biru');
