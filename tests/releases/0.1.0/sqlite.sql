PRAGMA foreign_keys = OFF;
BEGIN TRANSACTION;
CREATE TABLE __diesel_schema_migrations (
       version VARCHAR(50) PRIMARY KEY NOT NULL,
       run_on TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO "__diesel_schema_migrations" VALUES('0001','2026-12-18 20:07:22');
INSERT INTO "__diesel_schema_migrations" VALUES('0002','2026-12-18 20:07:22');
INSERT INTO "__diesel_schema_migrations" VALUES('0003','2026-12-18 20:07:22');
INSERT INTO "__diesel_schema_migrations" VALUES('0004','2026-12-18 20:07:22');
CREATE TABLE audit (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at BIGINT NOT NULL,
    actor TEXT NOT NULL,
    address TEXT,
    uid TEXT,
    action TEXT NOT NULL,
    changes TEXT NOT NULL,
    reason TEXT
);
INSERT INTO "audit" VALUES(1,1797624443177,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"shop"},{"field":"name","before":null,"after":"SHOP Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://shop.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(2,1797624443199,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"late"},{"field":"name","before":null,"after":"LATE Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://late.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(3,1797624443225,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"cp"},{"field":"name","before":null,"after":"CP Ltd"},{"field":"apis","before":null,"after":"member"},{"field":"urls","before":null,"after":"http://cp.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(4,1797624443249,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"itou"},{"field":"name","before":null,"after":"ITOU Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://itou.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(5,1797624443273,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"app"},{"field":"name","before":null,"after":"APP Ltd"},{"field":"apis","before":null,"after":"wallet"},{"field":"urls","before":null,"after":"http://app.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(6,1797624443293,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"wiki"},{"field":"name","before":null,"after":"WIKI Ltd"},{"field":"apis","before":null,"after":"sso"},{"field":"urls","before":null,"after":"http://wiki.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(7,1797624443313,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"forum"},{"field":"name","before":null,"after":"FORUM Ltd"},{"field":"apis","before":null,"after":"sso"},{"field":"urls","before":null,"after":"http://forum.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(8,1797624443337,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"rotated"},{"field":"name","before":null,"after":"ROTATED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://rotated.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(9,1797624443357,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"disabled"},{"field":"name","before":null,"after":"DISABLED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://disabled.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(10,1797624443377,'operator',NULL,NULL,'partner.secrets_rotated','[{"field":"partner","before":null,"after":"rotated"}]',NULL);
INSERT INTO "audit" VALUES(11,1797624443397,'operator',NULL,NULL,'partner.changed','[{"field":"partner","before":null,"after":"disabled"},{"field":"disabled","before":"false","after":"true"}]',NULL);
INSERT INTO "audit" VALUES(12,1797624445051,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"viewer"},{"field":"role","before":null,"after":"viewer"}]',NULL);
INSERT INTO "audit" VALUES(13,1797624445253,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"support"},{"field":"role","before":null,"after":"support"}]',NULL);
INSERT INTO "audit" VALUES(14,1797624445287,'staff:support','127.0.0.1',NULL,'staff.enrolled','[]',NULL);
INSERT INTO "audit" VALUES(15,1797624445393,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"admin"},{"field":"role","before":null,"after":"admin"}]',NULL);
INSERT INTO "audit" VALUES(16,1797624445419,'staff:admin','127.0.0.1',NULL,'staff.enrolled','[]',NULL);
INSERT INTO "audit" VALUES(17,1797624445481,'operator',NULL,'c3de074ffd6d1fe332711bdde6ef6295','user.registered','[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0101"}]',NULL);
INSERT INTO "audit" VALUES(18,1797624445481,'operator',NULL,'c3de71253bed9c8b162e63c5f93d43f8','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0102"}]',NULL);
INSERT INTO "audit" VALUES(19,1797624445734,'user','127.0.0.1','be06ab8ea66e31384de3a75ea60dd5b8','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0103"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(20,1797624445734,'user','127.0.0.1','be06ab8ea66e31384de3a75ea60dd5b8','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(21,1797624445785,'user','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0104"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(22,1797624445785,'user','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(23,1797624445803,'user','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(24,1797624445814,'user','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.profile_changed','[{"field":"nickname","before":null,"after":"**"},{"field":"address","before":null,"after":"示*****号"}]',NULL);
INSERT INTO "audit" VALUES(25,1797624445858,'user','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.profile_changed','[{"field":"avatar","before":null,"after":"9**********g"}]',NULL);
INSERT INTO "audit" VALUES(26,1797624445900,'user','127.0.0.1','bf789a5559d98d2b053d3acbdf07bd2f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0105"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(27,1797624445900,'user','127.0.0.1','bf789a5559d98d2b053d3acbdf07bd2f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(28,1797624445915,'user','127.0.0.1','bf789a5559d98d2b053d3acbdf07bd2f','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************2"},{"field":"verified_by","before":null,"after":"format"}]',NULL);
INSERT INTO "audit" VALUES(29,1797624445963,'user','127.0.0.1','5ec9f9907899e1cdfdc2593123c8a6b1','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0106"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(30,1797624445963,'user','127.0.0.1','5ec9f9907899e1cdfdc2593123c8a6b1','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(31,1797624445983,'user','127.0.0.1','5ec9f9907899e1cdfdc2593123c8a6b1','user.closed','[{"field":"standing","before":"normal","after":"closed"}]',NULL);
INSERT INTO "audit" VALUES(32,1797624446028,'user','127.0.0.1','042e65e5619b536ede6cfafc0ebd1efb','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0107"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(33,1797624446028,'user','127.0.0.1','042e65e5619b536ede6cfafc0ebd1efb','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(34,1797624446047,'user','127.0.0.1','042e65e5619b536ede6cfafc0ebd1efb','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(35,1797624446056,'staff:admin','127.0.0.1','042e65e5619b536ede6cfafc0ebd1efb','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(36,1797624446063,'staff:admin','127.0.0.1','042e65e5619b536ede6cfafc0ebd1efb','user.standing_changed','[{"field":"standing","before":"normal","after":"disabled"}]','the customer called');
INSERT INTO "audit" VALUES(37,1797624446069,'staff:admin','127.0.0.1','042e65e5619b536ede6cfafc0ebd1efb','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(38,1797624446114,'user','127.0.0.1','7c872bac488df28521aa1f419414d9c3','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0108"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(39,1797624446114,'user','127.0.0.1','7c872bac488df28521aa1f419414d9c3','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(40,1797624446132,'user','127.0.0.1','7c872bac488df28521aa1f419414d9c3','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(41,1797624446141,'staff:admin','127.0.0.1','7c872bac488df28521aa1f419414d9c3','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(42,1797624446148,'staff:admin','127.0.0.1','7c872bac488df28521aa1f419414d9c3','user.standing_changed','[{"field":"standing","before":"normal","after":"blacklisted"}]','the customer called');
INSERT INTO "audit" VALUES(43,1797624446153,'staff:admin','127.0.0.1','7c872bac488df28521aa1f419414d9c3','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(44,1797624446199,'user','127.0.0.1','e09f0db9ac0cc2409c8fd29da7c7f798','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0109"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(45,1797624446199,'user','127.0.0.1','e09f0db9ac0cc2409c8fd29da7c7f798','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(46,1797624446221,'user','127.0.0.1','e09f0db9ac0cc2409c8fd29da7c7f798','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(47,1797624446234,'staff:admin','127.0.0.1','e09f0db9ac0cc2409c8fd29da7c7f798','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(48,1797624446240,'staff:admin','127.0.0.1','e09f0db9ac0cc2409c8fd29da7c7f798','user.standing_changed','[{"field":"locked","before":"false","after":"true"}]','the customer called');
INSERT INTO "audit" VALUES(49,1797624446244,'staff:admin','127.0.0.1','e09f0db9ac0cc2409c8fd29da7c7f798','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(50,1797624446269,'user','127.0.0.1','48734fda3748254cbc6c77a6d1a1b78c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0110"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(51,1797624446269,'user','127.0.0.1','48734fda3748254cbc6c77a6d1a1b78c','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(52,1797624446287,'user','127.0.0.1','48734fda3748254cbc6c77a6d1a1b78c','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(53,1797624446296,'staff:admin','127.0.0.1','48734fda3748254cbc6c77a6d1a1b78c','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(54,1797624446302,'staff:admin','127.0.0.1','48734fda3748254cbc6c77a6d1a1b78c','user.standing_changed','[{"field":"funds_stopped","before":"false","after":"true"}]','the customer called');
INSERT INTO "audit" VALUES(55,1797624446305,'staff:admin','127.0.0.1','48734fda3748254cbc6c77a6d1a1b78c','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(56,1797624446313,'partner:shop','127.0.0.1','84e645903c67a8cb187e2000d1d777ef','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0111"}]',NULL);
INSERT INTO "audit" VALUES(57,1797624446313,'partner:shop','127.0.0.1','84e645903c67a8cb187e2000d1d777ef','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(58,1797624446323,'partner:shop','127.0.0.1','0223bd5f92af0dee7a1f4d66cc732f88','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0112"}]',NULL);
INSERT INTO "audit" VALUES(59,1797624446323,'partner:shop','127.0.0.1','0223bd5f92af0dee7a1f4d66cc732f88','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(60,1797624446335,'user','127.0.0.1','0223bd5f92af0dee7a1f4d66cc732f88','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(61,1797624446341,'partner:itou','127.0.0.1','77dd75d51f2623047bdf594d750a302d','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"itou"},{"field":"login_name","before":null,"after":"T****r"},{"field":"mobile","before":null,"after":"199****0113"},{"field":"referrer","before":null,"after":"f52b0011193e61d1812530f30f08424d"},{"field":"sales_no","before":null,"after":"S7"}]',NULL);
INSERT INTO "audit" VALUES(62,1797624446381,'partner:cp','127.0.0.1','dfc7e3db6f8180c54bc1309504b7e43b','user.registered','[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"cp"},{"field":"mobile","before":null,"after":"199****0114"}]',NULL);
INSERT INTO "audit" VALUES(63,1797624446381,'partner:cp','127.0.0.1','dfc7e3db6f8180c54bc1309504b7e43b','user.subscriptions_changed','[{"field":"subscriptions","before":null,"after":"loans"}]',NULL);
INSERT INTO "audit" VALUES(64,1797624446381,'partner:cp','127.0.0.1','dfc7e3db6f8180c54bc1309504b7e43b','user.hosted_user_created','[{"field":"partner","before":null,"after":"cp"},{"field":"hosted_user","before":null,"after":"80745763071"}]',NULL);
INSERT INTO "audit" VALUES(65,1797624446381,'partner:cp','127.0.0.1','dfc7e3db6f8180c54bc1309504b7e43b','user.subscriptions_changed','[{"field":"subscriptions","before":null,"after":"custody,escrow"},{"field":"hosted_user","before":null,"after":"80745763071"}]',NULL);
INSERT INTO "audit" VALUES(66,1797624446381,'partner:cp','127.0.0.1','dfc7e3db6f8180c54bc1309504b7e43b','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************0"}]',NULL);
INSERT INTO "audit" VALUES(67,1797624446392,'partner:shop','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0115"}]',NULL);
INSERT INTO "audit" VALUES(68,1797624446392,'partner:shop','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(69,1797624446401,'partner:shop','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"}]',NULL);
INSERT INTO "audit" VALUES(70,1797624446423,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0115"}]',NULL);
INSERT INTO "audit" VALUES(71,1797624446423,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(72,1797624446436,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"},{"field":"verified_by","before":null,"after":"format"}]',NULL);
INSERT INTO "audit" VALUES(73,1797624446436,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(74,1797624446454,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(75,1797624446460,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(76,1797624446484,'user','127.0.0.1','00613a71b4475a575b098a23caaa8691','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-18"}]',NULL);
INSERT INTO "audit" VALUES(77,1797624446500,'staff:admin','127.0.0.1','00613a71b4475a575b098a23caaa8691','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(78,1797624446513,'staff:admin','127.0.0.1','00613a71b4475a575b098a23caaa8691','bank.account_edited','[{"field":"BIDDER","before":null,"after":"************3456"}]','the customer called');
INSERT INTO "audit" VALUES(79,1797624446521,'staff:admin','127.0.0.1','00613a71b4475a575b098a23caaa8691','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(80,1797624446531,'partner:shop','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0116"}]',NULL);
INSERT INTO "audit" VALUES(81,1797624446531,'partner:shop','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(82,1797624446539,'partner:shop','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************7"}]',NULL);
INSERT INTO "audit" VALUES(83,1797624446581,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0116"}]',NULL);
INSERT INTO "audit" VALUES(84,1797624446581,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(85,1797624446600,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************7"},{"field":"verified_by","before":null,"after":"format"}]',NULL);
INSERT INTO "audit" VALUES(86,1797624446600,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(87,1797624446624,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(88,1797624446630,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(89,1797624446645,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-18"}]',NULL);
INSERT INTO "audit" VALUES(90,1797624446663,'user','127.0.0.1','40074467430a46e7cd00f2dc305c8528','user.closure_requested','[]',NULL);
INSERT INTO "audit" VALUES(91,1797624446671,'partner:shop','127.0.0.1','8783d69305b88d98ececd813e2f148fa','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0117"}]',NULL);
INSERT INTO "audit" VALUES(92,1797624446671,'partner:shop','127.0.0.1','8783d69305b88d98ececd813e2f148fa','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(93,1797624446677,'partner:shop','127.0.0.1','8783d69305b88d98ececd813e2f148fa','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************5"}]',NULL);
INSERT INTO "audit" VALUES(94,1797624446718,'user','127.0.0.1','8783d69305b88d98ececd813e2f148fa','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0117"}]',NULL);
INSERT INTO "audit" VALUES(95,1797624446718,'user','127.0.0.1','8783d69305b88d98ececd813e2f148fa','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(96,1797624446734,'user','127.0.0.1','8783d69305b88d98ececd813e2f148fa','bank.declined','[{"field":"operation","before":null,"after":"open"},{"field":"reason","before":null,"after":"card_declined"}]',NULL);
INSERT INTO "audit" VALUES(97,1797624446747,'partner:shop','127.0.0.1','0b277596c997f7d9eaaa58e7103f1877','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0118"}]',NULL);
INSERT INTO "audit" VALUES(98,1797624446747,'partner:shop','127.0.0.1','0b277596c997f7d9eaaa58e7103f1877','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(99,1797624446755,'partner:shop','127.0.0.1','0b277596c997f7d9eaaa58e7103f1877','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"}]',NULL);
INSERT INTO "audit" VALUES(100,1797624446797,'user','127.0.0.1','0b277596c997f7d9eaaa58e7103f1877','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0118"}]',NULL);
INSERT INTO "audit" VALUES(101,1797624446797,'user','127.0.0.1','0b277596c997f7d9eaaa58e7103f1877','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(102,1797624446806,'partner:shop','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0119"}]',NULL);
INSERT INTO "audit" VALUES(103,1797624446806,'partner:shop','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(104,1797624446812,'partner:shop','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"}]',NULL);
INSERT INTO "audit" VALUES(105,1797624446853,'user','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0119"}]',NULL);
INSERT INTO "audit" VALUES(106,1797624446853,'user','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(107,1797624446865,'user','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"},{"field":"verified_by","before":null,"after":"format"}]',NULL);
INSERT INTO "audit" VALUES(108,1797624446865,'user','127.0.0.1','12ccb8065958e36d351fde7ae40a6b05','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(109,1797624446928,'user','127.0.0.1','8afbce0754c5948c2a93139223d695ae','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0121"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(110,1797624446928,'user','127.0.0.1','8afbce0754c5948c2a93139223d695ae','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(111,1797624446986,'user','127.0.0.1','8c4636b3c09c872a991221811e93b73e','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0122"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(112,1797624446986,'user','127.0.0.1','8c4636b3c09c872a991221811e93b73e','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(113,1797624447073,'user','127.0.0.1','12a7feb9754cbb30cfd8339bdc171ef5','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0123"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(114,1797624447073,'user','127.0.0.1','12a7feb9754cbb30cfd8339bdc171ef5','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(115,1797624447085,'staff:admin','127.0.0.1','12a7feb9754cbb30cfd8339bdc171ef5','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(116,1797624447090,'staff:admin','127.0.0.1','12a7feb9754cbb30cfd8339bdc171ef5','user.reset_sent','[{"field":"mobile","before":null,"after":"199****0123"}]','the customer called');
INSERT INTO "audit" VALUES(117,1797624447094,'staff:admin','127.0.0.1','12a7feb9754cbb30cfd8339bdc171ef5','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(118,1797624447137,'user','127.0.0.1','7c407bef9d3cde7cda8b5736a177c53e','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0124"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(119,1797624447137,'user','127.0.0.1','7c407bef9d3cde7cda8b5736a177c53e','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(120,1797624447153,'user','127.0.0.1','7c407bef9d3cde7cda8b5736a177c53e','user.profile_changed','[{"field":"pending_email","before":null,"after":"t***@example.com"}]',NULL);
INSERT INTO "audit" VALUES(121,1797624447221,'user','127.0.0.1','ec916bb9eedcf581ab005b89ea41c380','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0125"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(122,1797624447221,'user','127.0.0.1','ec916bb9eedcf581ab005b89ea41c380','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(123,1797624447236,'user','127.0.0.1','ec916bb9eedcf581ab005b89ea41c380','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(124,1797624447313,'user','127.0.0.1','8d7bf303801b5fa81ee63c55eeb13567','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0126"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(125,1797624447313,'user','127.0.0.1','8d7bf303801b5fa81ee63c55eeb13567','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(126,1797624447366,'partner:shop','127.0.0.1','60afc096b2af38ae5ef85777e3219e55','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0128"}]',NULL);
INSERT INTO "audit" VALUES(127,1797624447366,'partner:shop','127.0.0.1','60afc096b2af38ae5ef85777e3219e55','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(128,1797624447380,'user','127.0.0.1','60afc096b2af38ae5ef85777e3219e55','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(129,1797624447512,'user','127.0.0.1','442c10e0be45f698402d62e7fb1c778f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0131"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(130,1797624447512,'user','127.0.0.1','442c10e0be45f698402d62e7fb1c778f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(131,1797624447546,'user','127.0.0.1','442c10e0be45f698402d62e7fb1c778f','user.password_locked','[{"field":"password","before":null,"after":"login"}]',NULL);
INSERT INTO "audit" VALUES(132,1797624447552,'partner:app','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(133,1797624447554,'user','127.0.0.1','f52b0011193e61d1812530f30f08424d','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(134,1797624447596,'user','127.0.0.1','0bc05bf4067be08ca40cef27e5c40d86','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0132"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(135,1797624447596,'user','127.0.0.1','0bc05bf4067be08ca40cef27e5c40d86','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(136,1797624447617,'partner:late','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"late"},{"field":"mobile","before":null,"after":"199****0134"}]',NULL);
INSERT INTO "audit" VALUES(137,1797624447617,'partner:late','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.linked','[{"field":"partner","before":null,"after":"late"}]',NULL);
INSERT INTO "audit" VALUES(138,1797624447623,'partner:late','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"}]',NULL);
INSERT INTO "audit" VALUES(139,1797624447653,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0134"}]',NULL);
INSERT INTO "audit" VALUES(140,1797624447653,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(141,1797624447669,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"},{"field":"verified_by","before":null,"after":"format"}]',NULL);
INSERT INTO "audit" VALUES(142,1797624447669,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(143,1797624447688,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(144,1797624447695,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(145,1797624447714,'user','127.0.0.1','93e064d3d6bdedb4d18bcf94c9e8e08c','bank.authorised','[{"field":"partner","before":null,"after":"late"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-18"}]',NULL);
INSERT INTO "audit" VALUES(146,1797624447768,'user','127.0.0.1','6b0034397a50468e94919f1696e2ab51','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0135"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(147,1797624447768,'user','127.0.0.1','6b0034397a50468e94919f1696e2ab51','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(148,1797624447788,'user','127.0.0.1','6b0034397a50468e94919f1696e2ab51','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(149,1797624447795,'partner:shop','127.0.0.1','b4539fd1fde122a2c32c8bd677d762dc','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0133"}]',NULL);
INSERT INTO "audit" VALUES(150,1797624447795,'partner:shop','127.0.0.1','b4539fd1fde122a2c32c8bd677d762dc','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(151,1797624447806,'partner:shop','127.0.0.1','ccfc6cc6be8f361903840332d728bba0','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0136"}]',NULL);
INSERT INTO "audit" VALUES(152,1797624447806,'partner:shop','127.0.0.1','ccfc6cc6be8f361903840332d728bba0','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(153,1797624447816,'partner:shop','127.0.0.1','ccfc6cc6be8f361903840332d728bba0','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************X"}]',NULL);
INSERT INTO "audit" VALUES(154,1797624447860,'user','127.0.0.1','ccfc6cc6be8f361903840332d728bba0','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0136"}]',NULL);
INSERT INTO "audit" VALUES(155,1797624447860,'user','127.0.0.1','ccfc6cc6be8f361903840332d728bba0','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
CREATE TABLE authorisations (
    uid TEXT NOT NULL REFERENCES users,
    partner_id TEXT NOT NULL,
    cap_fen BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    granted_at BIGINT NOT NULL,
    PRIMARY KEY (uid, partner_id)
);
INSERT INTO "authorisations" VALUES('00613a71b4475a575b098a23caaa8691','shop',120050,1829145600000,1797624446484);
INSERT INTO "authorisations" VALUES('40074467430a46e7cd00f2dc305c8528','shop',120050,1829145600000,1797624446645);
INSERT INTO "authorisations" VALUES('93e064d3d6bdedb4d18bcf94c9e8e08c','late',120050,1829145600000,1797624447714);
CREATE TABLE avatars (
    uid TEXT PRIMARY KEY NOT NULL REFERENCES users,
    jpeg BLOB NOT NULL
);
INSERT INTO "avatars" VALUES('f52b0011193e61d1812530f30f08424d',X'FFD8FFE000104A46494600010200000100010000FFC00011080100010003011100021101031101FFDB0043000503040404030504040405050506070C08070707070F0B0B090C110F1212110F111113161C1713141A1511111821181A1D1D1F1F1F13172224221E241C1E1F1EFFDB0043010505050706070E08080E1E1411141E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1EFFC4001F0000010501010101010100000000000000000102030405060708090A0BFFC400B5100002010303020403050504040000017D01020300041105122131410613516107227114328191A1082342B1C11552D1F02433627282090A161718191A25262728292A3435363738393A434445464748494A535455565758595A636465666768696A737475767778797A838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE1E2E3E4E5E6E7E8E9EAF1F2F3F4F5F6F7F8F9FAFFC4001F0100030101010101010101010000000000000102030405060708090A0BFFC400B51100020102040403040705040400010277000102031104052131061241510761711322328108144291A1B1C109233352F0156272D10A162434E125F11718191A262728292A35363738393A434445464748494A535455565758595A636465666768696A737475767778797A82838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE2E3E4E5E6E7E8E9EAF2F3F4F5F6F7F8F9FAFFDA000C03010002110311003F00F8CA800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A00FFFD9');
CREATE TABLE bank_accounts (
    uid TEXT NOT NULL REFERENCES users,
    kind TEXT NOT NULL,
    sealed_details TEXT NOT NULL,
    trade_password_set BOOLEAN NOT NULL,
    opened_at BIGINT NOT NULL,
    PRIMARY KEY (uid, kind)
);
INSERT INTO "bank_accounts" VALUES('00613a71b4475a575b098a23caaa8691','PERSONAL','4a96a82c.W91Vlrm1KmB+ACCowrphS3X1XsbqaGdvUi+7raPuWQa+EcTQqBvxnLgIeo8O1mcfnyVXYcXEHulP6xJyPgGX+tecAoSg6pj0Ntd5PXZWzuf1BXm35dHOD7mycW6V1RQu0wRKJ4pshJNi8RSvrvpNJjaWuQ==',1,1797624446436);
INSERT INTO "bank_accounts" VALUES('00613a71b4475a575b098a23caaa8691','BIDDER','4a96a82c.SNkkJiMqgurbUnkUj1G1kThj9/L1dIb/UlLmxlIY95WfJozc1FuSWhGDUBS8hARG1Tv7qTGmI5xVite0++y4tcr5jUSyLZLLJBI8wL6mo0Gppi+LGIYrUk4AnuOxR56eDH4Ineyf90+kkB5LDo7rCVOvzA==',0,1797624446513);
INSERT INTO "bank_accounts" VALUES('40074467430a46e7cd00f2dc305c8528','PERSONAL','4a96a82c.Wtb9WaXxIeeuMALclNqho5OoRDs+mS7sqFDbvSv6zYCxuXuuN/+el1bId56C0nphL1novF7kqR0qLSpLrq+dTVcKo1pSRxcrXp40+ZGf4ukE3lKBojbmGRo/EFgri50pQDHnRuxbEF51zNY3P3qeBhwtDA==',1,1797624446600);
INSERT INTO "bank_accounts" VALUES('12ccb8065958e36d351fde7ae40a6b05','PERSONAL','4a96a82c.QVgTFJixJPlKO/jGUiMPhPEPaMoj5K93rSxAwUEDfGFfUejQ4ngxWaDkYYYvT07yOld6vyVImq6cW7YZvOb+PW5Ye0ExUWUaGRNZCpOtkZkRh7eZ+gL41lFrxITlCakirgf4rtyosE1M+68NEt9MDkcyEQ==',0,1797624446865);
INSERT INTO "bank_accounts" VALUES('93e064d3d6bdedb4d18bcf94c9e8e08c','PERSONAL','4a96a82c.qHoKUGV5NF9XaEZiMZuaM1niQdQNXPv4iTU4vPydnwIzUPORhwo8UnbfkfZKkGPnFxSOAf5yZsLm83ur55mjT4zjvxIu8zWLVpfrxXnSyYjnjnMibKrSJwFxAsR1oTD7V7U/iMRda/rUsoS7jktNu0LL7w==',1,1797624447669);
CREATE TABLE bank_operations (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    idempotency_key TEXT NOT NULL UNIQUE,
    uid TEXT NOT NULL REFERENCES users,
    partner_id TEXT NOT NULL,
    flow_hash TEXT,
    kind TEXT NOT NULL,
    state TEXT NOT NULL,
    sealed_request TEXT,
    document_index TEXT,
    decline_reason TEXT,
    created_at BIGINT NOT NULL,
    next_check_at BIGINT NOT NULL
);
INSERT INTO "bank_operations" VALUES(1,'ed969c49c20df7742a4fb57fd56360b9','00613a71b4475a575b098a23caaa8691','shop','24984376b84934fba020bd64b119d27a38f58300','open','succeeded',NULL,NULL,NULL,1797624446432,1797624471432);
INSERT INTO "bank_operations" VALUES(2,'b8f4b06d634b61ba8eda8286fddd5b21','00613a71b4475a575b098a23caaa8691','shop','24984376b84934fba020bd64b119d27a38f58300','set_trade_password','succeeded',NULL,NULL,NULL,1797624446454,1797624471454);
INSERT INTO "bank_operations" VALUES(3,'66775d4940640c2fc645968aa352a41b','00613a71b4475a575b098a23caaa8691','shop','24984376b84934fba020bd64b119d27a38f58300','authorise','succeeded',NULL,NULL,NULL,1797624446480,1797624471480);
INSERT INTO "bank_operations" VALUES(4,'a988e55c1ac87aa21c6afce86885b4fc','40074467430a46e7cd00f2dc305c8528','shop','db17e8fffef7668a670acdf601817d5adc91e526','open','succeeded',NULL,NULL,NULL,1797624446595,1797624471595);
INSERT INTO "bank_operations" VALUES(5,'78add46f628687c168f8784a33078027','40074467430a46e7cd00f2dc305c8528','shop','db17e8fffef7668a670acdf601817d5adc91e526','set_trade_password','succeeded',NULL,NULL,NULL,1797624446624,1797624471624);
INSERT INTO "bank_operations" VALUES(6,'d80f15c108ff6eef39cd7b6cd8a805ec','40074467430a46e7cd00f2dc305c8528','shop','db17e8fffef7668a670acdf601817d5adc91e526','authorise','succeeded',NULL,NULL,NULL,1797624446642,1797624471642);
INSERT INTO "bank_operations" VALUES(7,'1337d800307f7242691c3634c8e2e041','8783d69305b88d98ececd813e2f148fa','shop','b387dc21223d73092b747f09bfc3acb3bdfd104c','open','declined',NULL,NULL,'card_declined',1797624446731,1797624471731);
INSERT INTO "bank_operations" VALUES(8,'363b298358932db795b1a55a39a9086c','12ccb8065958e36d351fde7ae40a6b05','shop','a99ca99b25a69e9d1f950c38770dadac1904037f','open','succeeded',NULL,NULL,NULL,1797624446862,1797624471862);
INSERT INTO "bank_operations" VALUES(9,'4103997db8309df7ce2daf332c5af7e6','93e064d3d6bdedb4d18bcf94c9e8e08c','late','d2ab9da4c6b7b4465d5b988e66be62db5fe464ae','open','succeeded',NULL,NULL,NULL,1797624447662,1797624472662);
INSERT INTO "bank_operations" VALUES(10,'8ea7e99052cff9f3b8c6f55ca0850fcd','93e064d3d6bdedb4d18bcf94c9e8e08c','late','d2ab9da4c6b7b4465d5b988e66be62db5fe464ae','set_trade_password','succeeded',NULL,NULL,NULL,1797624447688,1797624472688);
INSERT INTO "bank_operations" VALUES(11,'fba83a86b3e73412dc715c66e78f303d','93e064d3d6bdedb4d18bcf94c9e8e08c','late','d2ab9da4c6b7b4465d5b988e66be62db5fe464ae','authorise','succeeded',NULL,NULL,NULL,1797624447710,1797624472710);
INSERT INTO "bank_operations" VALUES(12,'a442536f7811fa728004612af273d2e1','ccfc6cc6be8f361903840332d728bba0','shop','b0e44a065b7427f34a5b87fc2ae3ff2235cb73b2','open','pending','4a96a82c.4OIgdi1GttPGMjFn1z1/iBEkGPBSWlvFSKNpWZtpdG0eQ0rgvB1NvyT35+UPxd++9z9hhdYLTej1zI1B65BAAH+aHqrUmgSJzQ8v+JISRFrb9mG9u2JzwiRsQQIPZk82cUETuOoTVkT/D2qSJHoWwMPAukbAlCcOuspHP1sZcMH47rOPkctDq36UAisybZppJs4CFC0ZBGSymGOYixY2gLhWqxLgonCxCStdfhLbrHwh7WlvxS/xnMOXAIQz45C42b0QnoKsDiW/UlLtrWWJ2sXz9jg2UDP2JWpuOqeT8rPO35rL8FzLnJHHrToyjCNXipQ=','7eadfeb12aacd638b4f223c9956f9206126ba732',NULL,1797624447871,1797624449876);
CREATE TABLE challenges (
    id TEXT PRIMARY KEY NOT NULL,
    contact TEXT NOT NULL,
    uid TEXT,
    browser_hash TEXT,
    sealed_details TEXT NOT NULL,
    state TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "challenges" VALUES('3e9876e620b459a6da791ed7887152e2a8a7ee82','+8619900000103','be06ab8ea66e31384de3a75ea60dd5b8','42f1a85f84182eeda147f722c31b9127dd31dc0c','4a96a82c.2hq4vCZijLG3t7LnY4lKN31nxleVabAnZQjPQyHApCFaYy2BqaOorI76ClucSMrc+C045OB5tWqbNwDathPB0eF2onKixFWm6YDQoPFy4ShQJRSsXq9T/roAhJyxwb7C4MJ0yHUOXpdQqgvLy7nYOAjRi5SfkDcyt7rQ2famRCSXheZ/UQMNnGIAFFtV/NTkal1+0BHS0s0ZR/kPWf6c2Aloio7SunXDaDYWJA7bmJIV2oRp0KQbxKcDfMDED70/D+tyEUs+VPQ+k/QTLtnVG8L42OVDcbvniK7Cdh+TC6r/4jE0VXF3kGwKcD5ggVC5rUtaELmNLAo8mHtjDmrRLKRcsvRTbtmv3s+ybxZYf2nLfZotXQ==','done',1797625045734);
INSERT INTO "challenges" VALUES('25f9df0cf599559c65a0d0377483be5649ac0f97','+8619900000104','f52b0011193e61d1812530f30f08424d','0d12a092305fae955d9fd895af2ba3d0712be0db','4a96a82c.9SW12/nJPZU5+h9Rz+oGGMnYIr7+W7ciqEYT+nG+Fk2E7QgF62L9WI9nk5JqK+AwZiwX54FNHZfR74b5M1bavlTiv6q8B+nvo3CxmKg356Xoki7uDlX0b9KQ115WdBsU+grSi6xOrZoBlYcqJ11iyJ7jJnd1mYTawDkUq56zmsA+lvcOhLU0XKiixX06GMC/NSiK4HAhGL6FDwjIuo92MuhnNrj71cw6w2ZmtQzgXXfChwFr4lLGw0L7RZ8/iegoDff7NJSVbTNhEDwbfWqgClqOQ4Z//SxadxTKaaYG77AFDfyJFYASnrKFAlPZyjMlGbKzo578lMx/ccxFfTOdtAEzxJrb+gaArjSTd9ie6QxlyZMTnA==','done',1797625045785);
INSERT INTO "challenges" VALUES('84173343d19b208ff6ba64d511f7a9c350deee89','+8619900000105','bf789a5559d98d2b053d3acbdf07bd2f','206dfe666c66baf941f181e8b083795050e9959b','4a96a82c.kZNigUwKjGnskhqdyPJcNZ6ku4M+SDImQsW9kjVzhcuKsAtZpByHuYia4XyA+XoE36WAlsFZEYEoptalq7chTixBi1cuJAyFuYpZ+rj3c92emBqf0kQGaPaNtPnYyAi9YLqDuPXdni6eNdioSfGLrc5Wz++el+3C85haGqLzK7cb7qufEVFwpqIKuPztVQBWFc/zi1viVIT20qeZgWn6VJ/b3kfT73kkBIC8UNPJ43CpgcVQ+T1WEXP91h0ltZ9nP31E6hMLcKbkqsiARzemQUB4dNsYfxsWE8NnlZOxAhEMS48ExieOI33c31+jtCF6Rb3+KvFn8atUPmX8qp/+4GA/q8bIDaN0kNKLz8QMk8Kcm7AqeA==','done',1797625045900);
INSERT INTO "challenges" VALUES('18ff1ef4621ae8f33bca96c18e19468fbacd0fb9','+8619900000110','48734fda3748254cbc6c77a6d1a1b78c','82af95b5372e4f81d62bd255c739c966f78b696e','4a96a82c.GMF4M6EetmdVl4RzOjtbuvZy+yusrm5tf6xQFrgHnKhpJqul49sN76gAuTO4CVk0UUVvH8N8KMdX6ykoVkYiobphbISqBEITZukIdkp1NarJyccL10/R+XRu69/g0vYLIZqajWGd/ZSUrlnDEWHHO/zw6QxuAlKwnVIveZBUTKZZnjYWJUIx/VgGvm8bl4MaxOtLDqOQRKvorX5Oy2fUL3qFdzkSPYLuzKEdwu3Ameq2Jt0htOpYQHNkaFs4C8n21BEvdRSorDh284T9JPZHeJJK2aPLHGwftOoi5kDeZwWCaXhWwDHkYvAC6RC2oZeEsDphW3DPLrFVgzJL0eHoXN4+VXxSFJAeVZ6/QG6P96orR4VyHA==','done',1797625046269);
INSERT INTO "challenges" VALUES('fc986a25026c647258ab52b5471456459b3bf142','+8619900000115','00613a71b4475a575b098a23caaa8691','e5ecaec828ba55e4ede5ebb4e04a2409e7f59e9c','4a96a82c.f7HnZZH913TPVqFzVWIxC+2UA+B7DVRbx8teL78XNHsIOMo5PGk2zLMaU5XWOrOnMX3EMKpnpSj175mpaBT4gJWntJGZkWfHIgcuGUw93FgD24NbeWzFT3O6KVzYMH8/kO3RlXMXlEMvzMKSgFP3ohYm+r3n2Ovylyn6fJAK7sAlYVitKX0=','done',1797625046423);
INSERT INTO "challenges" VALUES('049810541fe3c10af3a32b8897f8d86924cf64d1','+8619900000116','40074467430a46e7cd00f2dc305c8528','67d3b69e68bd61179a3ad8a69288565fde91217f','4a96a82c.0y2bwVrDolaiu14qS8cCt731BZcWqoJvCIXY91DJGZRlMYz2PO0L8Gv6uLdyEKQvnkWh5Ijy0C33bZ27O+Am23ZNY4hOMhuJiZVMUh2TYpcWtamVTkPm0NvkK1HD7C5QY43nW59JDuytZml3fc7UrR1OB8WqF3hzvrNIuopbkVJ3f8HJVmg=','done',1797625046581);
INSERT INTO "challenges" VALUES('361175f479947a7fcbdecba15f7447b4945de788','+8619900000117','8783d69305b88d98ececd813e2f148fa','c7ec0e36f0aea5a2a83fa22762cacc9c6a88bc00','4a96a82c.HfFuKW3NyigCEzSNvBYjLf25jp+Bp84HviKYq0REjMSMD67SRwZLtwKxksupNGr8TmmGKlmGyV7ZJVUUW/KN9BhW6nihAM8u021wS0I3GPthEAQEYIDFO3Qwt7KCXbFaI/jnJq9Oq2gEvBbJB7TAkPQ5SsS/AMAFHXNMjPmum5q43Wi7AiQ=','done',1797625046718);
INSERT INTO "challenges" VALUES('e6fa4eecd3c52742527844ee51e2b0c5a18664b2','+8619900000118','0b277596c997f7d9eaaa58e7103f1877','e748c4b90293c080c0003ba12fc7bc5b4662662e','4a96a82c.vhiWO0Rv7FPdlfpmtDzykFHNUR1gy9QHbpYpyNos7fQoQUuTGJOdaLR3AFQCthNHK6YXLqZAktp1BPOKVyCJNxHI8vHj9Wfn72hzNEM10e+ED69f6GQ8jwf2PPUeqHZxsXDJE8xQtMysgTBN/Wzx6nZbS646kXfmVyoaGMOdaI7KOTyCxCE=','done',1797625046797);
INSERT INTO "challenges" VALUES('79c581749ffde33fcccf6822c6964db9f3bc707e','+8619900000119','12ccb8065958e36d351fde7ae40a6b05','09fbc90d0ee1bef788487078cafd668fa781fe1d','4a96a82c.tQmUhiiXLtQ75XKHu0fK0sDY9LQH64a8ie5TOj6ZTrN2+6jMqYVmUSS1WXmm4Ir5JzcH9LR6MGdytXNHYxCfCzql5ky3Bgbe8kTPNcdMquDdVVIZBSBibetkVIzaoqizMLEMBJCiXF3gG+shERJEfajQHjw7btwCtq/e/uv2EuqwnbqLYWo=','done',1797625046853);
INSERT INTO "challenges" VALUES('301d7f99711237a246e4c27805e9bca506fae8c0','+8619900000120',NULL,'8a57c5b4dfee3fd28fca4ac2c2e3d4ab2f1d7588','4a96a82c.NfoyQRKMiliQyBK1qDpcN9hm2ye0wYhlqA9LaclhbHlsIZKCEX6bnTiEOsLhI6ZnI+HygWtwVhqYXTS7siyFiMUif8Sok0+By30krJNcAD+08PwW0TagEIyPIZfp5EX7fy8P32RwyGu9rVfMFOgXIOUYyIdHpAavuoulYd3kpY/+D5ujcH99URuDMklUyEXNB7IxH2Nqkt6gOb3D/8nZSPaiNxPGc3pEjyiU0o3bqTTiK1clfV/vlH4aiH8LWRT8EIr3pmypsdeCD7eQaSE3ccmTYd+TPtacbB7HDskxT+luztpL5RLL9CZ0aRJUucHKL8AKvJ+dkZ0xofyhsHH7eR659ebypPs/FFxYtuIACsTl0aVMFQ==','waiting',1797628046882);
INSERT INTO "challenges" VALUES('3bcaf17644f27c44b0c1357a5b2fa04d6d5f88ba','+8619900000121','8afbce0754c5948c2a93139223d695ae','8b5e74b0e695dd4c1fd28ef04bba3073019be2e8','4a96a82c.zGzqdrJcVdT374O0liuA4/UNlTKXJ8ue12JYRaTg6phmdNrGPa8di7kCqZtgmYBV2tF3V61KueVR6dt83F8BVgDH41zoxyYLILLyF6AQTgpx4gzGdQoXBtc2X4iS5jswqmUX/5yQY0XXkixG9p+4erqCFYE2SWUBl8hwaVWTXsZ43JzAZZxWvhibCT+f+6WQR7gXlVWTX6rPAbIS7a9jOz3HFDYyB1g/8JZK66Tjg6vFxKo+xQwJITLnVKIyXo9JudIlKfPVZXrNRve+fJtti+XVaWE+WaYS9lL7awGjjoJAnC33pErh0klNegkaC5J7X8KX801lsgdZOcUqGDKnhuinHbVkhq0nBMrzI0JmWi27nOicFg==','done',1797625046928);
INSERT INTO "challenges" VALUES('d75291f88e528bc3461f214b5d9a32a476955c65','+8619900000121','8afbce0754c5948c2a93139223d695ae','6a25f8dc160d6b460817c52f862ab51fc7dbebec','4a96a82c.lkA3DWeLClNbuYYwK1t5c1lQd8LBissppCZZ5zuvwvHo9Hcjs+aS98O5ZXCoL4+qo3mZCHG+Mi3oettjquFD9K/qRy5g2xJIXj2yZe+xTsIZVKc=','waiting',1797628046942);
INSERT INTO "challenges" VALUES('eaae4266c82f86f0d9d4181282167ee264eae1a9','+8619900000122','8c4636b3c09c872a991221811e93b73e','9caa8600f0d030e8700aceef11ae81e4d26346a2','4a96a82c.1dctrXnvGAfZU8A9udD684qQnAxe15Jz+YtHbkokYoUKzGO+c0kKDMus4u0q5gva1wRarHmkpavCkv+aFvzz1IsvcK/r7KeokPmf/nTKsztr1oRs9fWuXlO378Du+ZaA2oGhMAjQE8S/l8MK+r+kYjz0Q7p1XHO+GzSOWLqLzKL6jJ5D4unpAHV1AYJUFAghaHJ9EPTGlDOvvgJn7L/I+txACdxcVLP2hyBRc6FUaL/CVtHpaIkipZVdtwdWoBTNZF4EiBSwUI4llwa8khrJ7ZHTGvS/cLaeUrJH6KdpinMK/hFwv2Q0j32vdrc7bkTySmCPbLQjQHRJyoMKIQxKlCLNq+OkxiAlhVEwm00rWqvD6r/KUw==','done',1797625046986);
INSERT INTO "challenges" VALUES('00d65e3c0bb168c3c5eb87835da176d9b1da8a73','+8619900000122','8c4636b3c09c872a991221811e93b73e','86c0873a4e5190a48f1173d955a18db09dd7ebf2','4a96a82c.z/dHRmNr5uB45kCC/kNYUzjk9e1SUq+V1ya2RxdPL1XHb+vEoYP6L+NeiziymOC1RyeY/nQS','waiting',1797628047002);
INSERT INTO "challenges" VALUES('a624ea578b97bd6151367a3b424ca2d383761bed','+8619900000123','12a7feb9754cbb30cfd8339bdc171ef5','fa97e4916194a6b099cdd6d14e77973f802f2b28','4a96a82c.TtP4mhy20CPVW/ee46LxnfR2vhjyV9DSWXngeNuFjp5rrSRHZpgde+djViCTmt9zoGTiJYTm9cB1uUQUdW2qzguJifOPgayyIIP6PNzaDwkDrXoKkEK2ndh6TM3/eKHhS2H73Ew+Hdfgl5d0X6vOZnjfCd5E5tqSD6Y6FNHquQVPLQXZa/yNqZPQtwFVKUw56mXjJ4E27uEFg8QsIgH16LqI2XxHlWHCbVtCeQ2BD7JyTH/QL9+UWAb1XxCNvWK4imnTy71Pb6TZRiXw4nAmWUg8KoLeo8bZfB+OK4KyV3d+JpSg1iKgh79N2rAGnRr6+LLerO+bfiRB2h0wy3Nyqxg/sz6up3MDQ06iqgJ1CGSzK59tyg==','done',1797625047073);
INSERT INTO "challenges" VALUES('e6fe6ddf6028e4a946631404be6e931a7cd20663','+8619900000123','12a7feb9754cbb30cfd8339bdc171ef5',NULL,'4a96a82c.LhlUHbKVGa3IoB1V8/tx+nGieFVniKO06C/xquZhYRneb6ETHw560Uoja20BRB8eh/6yvqPi','waiting',1797628047090);
INSERT INTO "challenges" VALUES('537b645b12548c73276f0643a57accc69a5fa3d4','+8619900000124','7c407bef9d3cde7cda8b5736a177c53e','a9f3dad4ff3d2b69c3092ddea0773e097d3ba976','4a96a82c.K5DkNa2tMqKqCbl+a0Q6CXceyT1zfY647T42Mh3iHs6RUuXo5Bl0jrPbEs7k2bLg0SCMv8LfLdK6eOnMob1TklqnQ9KCmSRyq+HaVr8+PsQTJtlRKplzzLpBg63RGm/zvrxyf2q08G9NjRCjlFygrZkK/4pzG+LDwX8hbPKzaK9n2HEVvVunqgtSc5RYW8+iRrVoCuNScuj7IWJXP6c5LYwnNd7HEkCHumn6PXXdGrsDHVmS1KF/fphz2pZEYMjJH2xClSSepue2jTnQUFExtc/TY0v6o81BM1AtBuqAfPl09z3tELJX9vg7oUNRWtd/XSqKwGH6n/kuV93dJ7hJrKAQR/N4CGUgqLvoV04pZje7A6qSdA==','done',1797625047137);
INSERT INTO "challenges" VALUES('6b3ca2113f3114225be8a7702d439e62745d2ea0','test@example.com','7c407bef9d3cde7cda8b5736a177c53e','a9f3dad4ff3d2b69c3092ddea0773e097d3ba976','4a96a82c.StFJ6x+WNOuOYsYD67hyTl6ZuBHjVVs65OphfORDtskrFM7RnLJv8u/YtDIevoYvGM1JkSbJVBnvQFkL','waiting',1797628047153);
INSERT INTO "challenges" VALUES('4c5a25d3a59e36f4cc3e901f8f4a995d29e99a76','+8619900000125','ec916bb9eedcf581ab005b89ea41c380','b84f89dc89c5de5a368eddc4b30c00c0133231a8','4a96a82c.vmhg288NxigbkVSGzFr1INOZI3bT9HpMdrmnxK2TTChCRTEaqTmKuPygk8RU+kcSVgDwwEu4/gewmaAqh5VbzT3VuChBqWa0MFjNmvhVJmS2aQ10vk0ZjYBZE2IpwBdu3sjFr7QFSevSHhk5OHwGd+Q7Iao492HLSF2C1qHPr20VcAyRG3xpDw6pFrZCOHG2DPhaLxy4seqLu7k5zyWayK0GHBFF20G51Doc9bDFTZMiT9Tx8FrWQ5CidyWUwasJiRkJhvUMbxAhEn2UBUZk0eY77uYTMbEhEwntfFA9Ob60kk8YOowIPu0V1DVW0kFXQMnuQiDeeVkNBVJUCbV9IIPoMxS9TzZBW3Rw/LDteaGMJZTqbQ==','done',1797625047221);
INSERT INTO "challenges" VALUES('d8b4c3371fbba63256f257307d8650e13deaf1d1','+8619900000125','ec916bb9eedcf581ab005b89ea41c380','b84f89dc89c5de5a368eddc4b30c00c0133231a8','4a96a82c.ZK+lgowmEV+MP4vTKCYB1AOpqGAkVYkoDCB2UsBbRGqT9+NVpQBrSrzaDIzhql54801u8PDL9yxogbNFqs3E1CvUDEP9PW5KSbTGRlFCFVq+wfi79VjgPu378CcF4cGt0o9NXoTCymQxIcgm0yTUQua3UuxHz2vXRce28Zj1ngWHeT/u+GB4NRsaZRIo4BCyfT4hGsA5+gUOkI/0W+TDOKAdYHM9xd+IXw/k6xpUe72Ba4dwVDC1N6VepbNu3gNrgN/pQnR6yQjhTTry3S4bKU1PpnZaYSJPMtSjCUgXMX/PyU8SxMF97XzMk0etYpV4WJw+lu7A7lQdBl6pmKjT/J3DN4KhMALa12/8yhER/MlyzCI4z1c2OvW1BAQ8cEwmr0LQZQ==','waiting',1797628047248);
INSERT INTO "challenges" VALUES('57e69abf4a542a29a6752c3984f5da9ef58829da','+8619900000126','8d7bf303801b5fa81ee63c55eeb13567','5f89d7c9e1c0392dd4e598c8e1f258c55b42e5d5','4a96a82c.mruuWBY0AYTvBRESR9wU0kTZhWbBw9vwv2llKtHPzxSs0ashdHjs5lgAvtyxq9MUsz00BW4xoYZx32CJGlT7wM1rcC/vJ0clfHfAzSuIBHDlo/OlsmYKksQUEvUoXR3xFJKYbItxCGyomw8onx/dtROJrGwaN8Xtx2oguc4xlZZvKf16SarnXGtdu4xnd+slADtNtWCbCD+2+7pcSgeCyoEshNUvsvielxe/GxAOYzK/XQvVxBzYAub1rCLo86IMqPQe2RUwH8mI4nfaXDcwd4AOdvMmhfTp5xnwbw5/aMamaZOrFN0HT1fJc1wXdp5IIM59Miy0oP9ll1CX0xTmrm/wgsoPQ1asNmO3Oh4vCNQkeQv+Ww==','done',1797625047313);
INSERT INTO "challenges" VALUES('2344e3affeb42d65bc12baca2c5483d36f229d69','+8619900000126','8d7bf303801b5fa81ee63c55eeb13567','5f89d7c9e1c0392dd4e598c8e1f258c55b42e5d5','4a96a82c.eFyzynkenbVzgL4VG8TM2MCGygBZg453xgJK6cn24qOqCylJrbAbnBFYxPAIN+aeVrZ6c76AOsl2bXbqIeFw1KYEoxpAB7FceecD5lOS5M81OopsoLSC4Hk28bfo4iy7NSedTQ==','waiting',1797628047331);
INSERT INTO "challenges" VALUES('c6bd14967630355bd1c57ffe124fdcf39a7780b4','+8619900000128','60afc096b2af38ae5ef85777e3219e55','9f660eef91d7735f89b8468934ee6c847a1aa080','4a96a82c.XRuCPTN2VMmjh19UCcxZLD7ck30GdG4SjR6rlKfKWsXyGpaNh02srRbk37sCralkfFwLB2lg','waiting',1797628047385);
INSERT INTO "challenges" VALUES('03b19bbfc5ce3291f86c5d74b97f223efac9bab1','+8619900000131','442c10e0be45f698402d62e7fb1c778f','acaa819a08a996fe80ff9699b95dd1d2ca7892c0','4a96a82c.JADyn3c5qhkfPx7X/sANnBItJI1/qFfTjX3Kp+VEFNIRp56CqeWlfL/j2pmKvQq2XzEl2i+dQuzZIcJnRXq2jKK2lJcFIHaqLVuvFXvzSN2XnugG5OXZUdV3veyM4BYUIZdpATKnERZMB51l2WPWFztgVLNGm/Nv2FJDpqyBh0VdOEFrJ/BUnPTFJjBInAvSg4YywTxGK/S5pXqavXbC2FQ+SgSLNFLaoue/i89zYHnOr+KtVw4OHwBi3L11dfSwvRlpf1HJNMlVoy3d2sCj+Fwy8W6b54X/mEGj6TS/T1fQE7jNuAxHI8LW9PvjwyVFhevf1eH/39xznZ7dwMPAOCOiRPgcoLT2m9Q+DCunAaTOy9ZuvQ==','done',1797625047512);
INSERT INTO "challenges" VALUES('8595cca9da8d83dc4c747521e8eeb8ee50869991','+8619900000132','0bc05bf4067be08ca40cef27e5c40d86','204c8371464511016d462a5bf4e405e8fa495739','4a96a82c.C+abnGGIq+iJSa/YYpChqBw9YfF7VOoGoXfbFvxEaV06img9PktkpX0xe01gWxWkh5ay++zXujPYylSeFD/yemQbG1oE15qjQBF7Rabf7bx4T4qZL2O6Vy4Sr8y62A0Pr2/xa6oeUA5Qfc8WuF0McTj7jy47ChuSO/RNjy7xW+uWxApLxIlL/iKto9doo67H2EvKYvs2V9DKNDYRHS7ntIQBvD2bkRYHD0Xvf37TNem5uMFGQn8LwGDnTPZew3Hf+LvrnCwyZ89ELJfxcwgxG5+m+r08hp0Aq3WggrmLxivWdmofFeP+Kd3zRg5cg3Ao0Wur4kOa4n3N8N/0QpJNVHdlUOKEw1GQuo2q44/7F9pgkXYvjg==','done',1797625047596);
INSERT INTO "challenges" VALUES('33a04592177a8511ad03ef94ab89a2fcd8661fe4','+8619900000134','93e064d3d6bdedb4d18bcf94c9e8e08c','c8cf2abd3a1fccee907e1a2796d08717218129ac','4a96a82c.RV9u22R2cP1+9Y8CCTHOJsikRdghfJfn+19pfzHpuWLtMdLDqvInEl9kDAMUmy5ZfUqAKzFJBFrre54b02MID8YL7o5t5XTw6xUpIvhyMHxxYtHPKkuXUz/R3Tz5jPhpzRsqfNnPm/8W36FgHs1pyL/HYR8l95hWQidvlcRQEvnU1qKykkg=','done',1797625047653);
INSERT INTO "challenges" VALUES('29cce59c31718f2e47f8d3ff1c4441f9a38554e0','+8619900000135','6b0034397a50468e94919f1696e2ab51','1a1bfb323598c01be5fe81e663f47107e222c93d','4a96a82c.K4SvlvMHK/xdOcLm+HvodvpdQ4O0IziYh3QPFwfCglIyPIXSLNAaxOGMtodcJBjKiftDxOh7N1YqrmDMFHXngHJfOeeyeY6xXRSrES554H2hCW6aNnWPX4MRnLEZDoGiBMtTpkCaLPHU2pQkzohXuwQY4XNJlIAy581CJfV+LHIOeieHnRIgrHN5vlpT735g9BwRaJb4uavxYEzB7ycNzPvIj9U4PthrCqJZ9Dgedif/xVNTKnmyCgNh9+uhpdIBQj1Fp2ITYNKM7hROEBq7RKhPi/zdZbjwxndwMSmR8MH2BivFZWE02WAxakiwHf3TmgzgL3YGM9+Ilna03DWqQ/nJyF7rBUjFLfHifcWQ2oZfoVnpyA==','done',1797625047768);
INSERT INTO "challenges" VALUES('ee21dcf87f78bfbcd725001cfcf7ac00be95ea9c','+8619900000136','ccfc6cc6be8f361903840332d728bba0','8ccbfa994d2e8a0230f3257f7611166ce18f1ac0','4a96a82c.f+vBbcpLseozVS8Q2n1/KM75GamjSC8zVMgBN2obaHN2UZHcEGmFM3hQyA5cJFreqlKYgUmCyIpX06pxxbx/hF3V/f6rqQjlrdxIUlzHOB4D9rZuhPe0uEEzWziie0RfGzqiiFitGjT9yn0cJALkSOAd0Ow9gLdS2XjX9BfL9bPkB/79oqI=','done',1797625047860);
CREATE TABLE codes (
    scope TEXT NOT NULL,
    contact TEXT NOT NULL,
    id TEXT NOT NULL UNIQUE,
    code_hash TEXT NOT NULL,
    link_hash TEXT UNIQUE,
    uid TEXT,
    wrong_guesses INTEGER NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (scope, contact)
);
INSERT INTO "codes" VALUES('301d7f99711237a246e4c27805e9bca506fae8c0','+8619900000120','721c628be65e30499c47b8c06f9c6d07','44c42eb4e4aba5d906920f6a26e382df43fb155e','a10e08271f2cc19f734b3686cae0a4d8f92ac60d',NULL,0,1797625046882);
INSERT INTO "codes" VALUES('d75291f88e528bc3461f214b5d9a32a476955c65','+8619900000121','f066e4580cbe2a9aff4050fda0220de1','70c1fa0665950a167f76ceb470475b19b12413ef','4e74633be016d2fb232604353bddd8772e41038c','8afbce0754c5948c2a93139223d695ae',0,1797625046942);
INSERT INTO "codes" VALUES('00d65e3c0bb168c3c5eb87835da176d9b1da8a73','+8619900000122','34d8c00331029a6f782f395e31b24729','17c71341d06fbd61c483befd88cfd737f487fe5e','95cffb0581d1a47c6c2992045f37992cb18b7cff','8c4636b3c09c872a991221811e93b73e',0,1797625047002);
INSERT INTO "codes" VALUES('e6fe6ddf6028e4a946631404be6e931a7cd20663','+8619900000123','70f0a6a97852eb08c884e88b597f4883','9bc93cf0dec375134cc697a79ef6e5875d8bd3bd','602009af8646e36f21353faf99e324230a9b6a54','12a7feb9754cbb30cfd8339bdc171ef5',0,1797625047090);
INSERT INTO "codes" VALUES('6b3ca2113f3114225be8a7702d439e62745d2ea0','test@example.com','c060ad7bcde55b23b89944646f421a87','cce178268cf38e5cac6bd9116f95010496b67fbf','2c4cf1cef32cc9cc73b007738c248b63979db051','7c407bef9d3cde7cda8b5736a177c53e',0,1797625047153);
INSERT INTO "codes" VALUES('d8b4c3371fbba63256f257307d8650e13deaf1d1','+8619900000125','4aefeb6e7bbe34dfb315f1e27632b73f','918f911f109c0aff8bf27cdd370ddabb3ba25a5a','890214e0fe69f0729ddfc81b35a2ef60bc617c6d','ec916bb9eedcf581ab005b89ea41c380',0,1797625047248);
INSERT INTO "codes" VALUES('2344e3affeb42d65bc12baca2c5483d36f229d69','+8619900000126','cb2968b6e42a44337511a0d3d4fd70d9','d81a70d37f7fae42d7ce6348fce8905532863e9c','5e1b5329e30679cfa62a96dfae27055648aa3a72','8d7bf303801b5fa81ee63c55eeb13567',0,1797625047331);
INSERT INTO "codes" VALUES('c6bd14967630355bd1c57ffe124fdcf39a7780b4','+8619900000128','cdc4b790f6b0e2dea42012ad7e632607','6ecf72a4546a8f9c53f7bde74b5e1b3899a6fb56','851c3ef35271f244ddb52f1f47512bc7cc04492f','60afc096b2af38ae5ef85777e3219e55',0,1797625047385);
INSERT INTO "codes" VALUES('member cp','+8619900000129','a1e47bae3128a67f1ccc7723d6fba51e','cd624a2c3d84572bdf9d0e400e1491fde03e7ab4','fb889efd48fa57328eb2ffce3ec302a914b73085',NULL,0,1797625047416);
INSERT INTO "codes" VALUES('wallet app','+8619900000130','4fab6e65485b79e4025dcbd729d8fff7','5bfeb2644a2b0f4d8bbb77616c18d90b698be10b','124b0848ca36f72971e317b48671f10192dc0a53',NULL,0,1797625047445);
CREATE TABLE counters (
    name TEXT PRIMARY KEY NOT NULL,
    used INTEGER NOT NULL,
    resets_at BIGINT NOT NULL
);
INSERT INTO "counters" VALUES('67b72e15ea108b35ca6841b4f912b9fdc74f4e21',1,1797710845698);
INSERT INTO "counters" VALUES('3d20e7fa0435c9285a9e5d3261af56dc40796d8f',31,1797628045698);
INSERT INTO "counters" VALUES('66b80c5d45b4bea946e3bf47f8d05293751d02fe',1,1797624445698);
INSERT INTO "counters" VALUES('748d23cb640813bb4cb3f9d7a6ee35902760255c',85,1797696000000);
INSERT INTO "counters" VALUES('60dd44453529da594533fe7e3c87f89625a5cef6',1,1797710845753);
INSERT INTO "counters" VALUES('989f0a613dee349441f9b915a4307751d3245b68',1,1797624445753);
INSERT INTO "counters" VALUES('47c55b999f80d83a574a3f3e1a2b724d3fdc70d7',1,1797710845869);
INSERT INTO "counters" VALUES('afd344d92c867061e587cda150a2500d2c4c2658',1,1797624445869);
INSERT INTO "counters" VALUES('95327392b5cdf043eb0c191816979d84d25f7390',1,1797710845931);
INSERT INTO "counters" VALUES('a453a02a7cf6b4a170eecdf053ecf89c9e1eb73e',1,1797624445931);
INSERT INTO "counters" VALUES('6018747ee03de5a4f85bccb316a778e86ad4bf48',1,1797710845997);
INSERT INTO "counters" VALUES('49d60da93b9ed0c23aecb0e96bb045a37248c9c9',1,1797624445997);
INSERT INTO "counters" VALUES('ad051802bbf28131540a5a4af310ec7bf1c36c77',1,1797710846081);
INSERT INTO "counters" VALUES('d9ae115ee4121158716111a9279167de94f97fc8',1,1797624446081);
INSERT INTO "counters" VALUES('b9d07d50d0e23208c031c82cc56586d9d431cca2',1,1797710846165);
INSERT INTO "counters" VALUES('47d53a273f6b70db7cb540c36545d6d8a95c2277',1,1797624446165);
INSERT INTO "counters" VALUES('b79b305db45d684d84047e9c42b9b726d892fcf5',1,1797710846257);
INSERT INTO "counters" VALUES('f51dddf7bb32762c0b6a57813508dac8a013409c',1,1797624446257);
INSERT INTO "counters" VALUES('507b8bf9bc15ef7d49d63701ed244ba21ecabaa5',1,1797710846346);
INSERT INTO "counters" VALUES('3120951142b225eaf35445ac55ef1032f6ca4dfd',2,1797628046346);
INSERT INTO "counters" VALUES('fdee0d54f241b9ce181c3f176e23a377674944e6',1,1797624446346);
INSERT INTO "counters" VALUES('7e80a41181e653c96a3b0a3c0aeb0575e9f369ff',1,1797710846410);
INSERT INTO "counters" VALUES('29b629ddf737ef87be9c2a01683c89e408a983b9',1,1797624446410);
INSERT INTO "counters" VALUES('7daeb57f8d7867761c4a0a569bbdf63d14ebddcf',1,1797710846547);
INSERT INTO "counters" VALUES('726ad7721cdad98d20d62c3e598559c8b65510d1',1,1797624446547);
INSERT INTO "counters" VALUES('4f76172eb1a26f23229f6351bf27f44dbe087e92',1,1797710846685);
INSERT INTO "counters" VALUES('f88d35f2f74a47197e3ecb01208c68dd03bc0fd5',1,1797624446685);
INSERT INTO "counters" VALUES('fa0bb2098f17b2fcfa3e29dd29da45cfbbd4d80e',1,1797710846762);
INSERT INTO "counters" VALUES('b2fc4a57efa37a6fd544686d39b046a568158263',1,1797624446762);
INSERT INTO "counters" VALUES('c81e3b8b0c6cd71175c87db3a5f4c85d9c09df7c',1,1797710846820);
INSERT INTO "counters" VALUES('2c57987636d82aca9409afae401b8a242d43a493',1,1797624446820);
INSERT INTO "counters" VALUES('4a3751710224f9c4fea9b5e817ce2624c26d0aa0',1,1797710846882);
INSERT INTO "counters" VALUES('22a8c02725f661e073671154105eff17ae54e83c',1,1797624446882);
INSERT INTO "counters" VALUES('cc2216b6e82ace4675882a33a6fe71515182063d',2,1797710846917);
INSERT INTO "counters" VALUES('59447688642e48f1d5a4785f79b9f547a5cf648c',1,1797624446942);
INSERT INTO "counters" VALUES('2abfb6552c72f0f914097d9186a015e6c6ea0fe5',2,1797710846956);
INSERT INTO "counters" VALUES('b031965a5b15c99ebe905c9b4e2f91eaa39c98cb',1,1797624447002);
INSERT INTO "counters" VALUES('27253c8937f71fac5b57da78d4b3c25b54553df2',2,1797710847040);
INSERT INTO "counters" VALUES('9bb35f047d6e2d9db4ca13d4bd209582c923f952',1,1797624447090);
INSERT INTO "counters" VALUES('a23c8acf636d130e78f6aa9909954825f6384215',1,1797710847107);
INSERT INTO "counters" VALUES('0d3e7f7de745ac7e05c37109014fe56ce045a6ab',1,1797624447107);
INSERT INTO "counters" VALUES('c453d5aaf543d1a106be21135556c7570de21e63',1,1797710847153);
INSERT INTO "counters" VALUES('f3d3d3f5de36d5c537bf74df071d9235a64dfbd3',1,1797624447153);
INSERT INTO "counters" VALUES('3e4fb30d957fb8f7dc50dc9f9f8db79f6c63c01c',2,1797710847190);
INSERT INTO "counters" VALUES('98fa22e195621ddb0fe3b967d6d20b1b820a2b4e',1,1797624447248);
INSERT INTO "counters" VALUES('68b3d57132064b740d871ad89c66e441d9556be3',2,1797710847282);
INSERT INTO "counters" VALUES('3c0b126cae930da493ce889f6ef41d210bf47d04',1,1797624447331);
INSERT INTO "counters" VALUES('db5f8ba45b6d830a516ec03f41dee336175b8cc5',1,1797710847385);
INSERT INTO "counters" VALUES('b477cb63492ca7ed8135c80287906145d3fab330',1,1797624447385);
INSERT INTO "counters" VALUES('ed34091f8e77c9a0bdec11f3eb5cc03b44bef75c',1,1797710847416);
INSERT INTO "counters" VALUES('2c74ff5dcad78d5467c49db3e4221d20e70da7db',1,1797624447416);
INSERT INTO "counters" VALUES('bdc5cba9967d03194ed8bdc4f9a6968484e0f1a0',1,1797625048445);
INSERT INTO "counters" VALUES('2e1e025985b29605681decbff10bc2998ee5c674',1,1797625048445);
INSERT INTO "counters" VALUES('d4d318223704259f9faad68f4ed99ca137e8c530',1,1797710847445);
INSERT INTO "counters" VALUES('df26666ad6945188b0582fc198fb2cf3189f11c6',1,1797628047445);
INSERT INTO "counters" VALUES('6f26563e24c80949331e63a6041a4fd69cf94029',1,1797624447445);
INSERT INTO "counters" VALUES('db8360e1bff1c37d418bef8e0712c907aa7edb2a',1,1797710847478);
INSERT INTO "counters" VALUES('94ed467989c6c04867fdafe5980c0098bac5b23c',1,1797624447478);
INSERT INTO "counters" VALUES('281eb33b0a106ebabdc102431bde8afa0f7c7311',5,1797628047533);
INSERT INTO "counters" VALUES('6013521ccb879f9f24f875afb48bf886a045e18d',1,1797625048548);
INSERT INTO "counters" VALUES('cab787c3aca001a807eee03a8031ab943ff5760a',1,1797625048548);
INSERT INTO "counters" VALUES('b214e098f6ebcf951f386c80ce80d9b8abc3ad1a',1,1797710847565);
INSERT INTO "counters" VALUES('b2e929d5152699eec2f7c2dfc7b38dce572cae9b',1,1797624447565);
INSERT INTO "counters" VALUES('9f3d3d5eb9d6e0ea968e1882f12c6d2af2d60a11',1,1797710847638);
INSERT INTO "counters" VALUES('f9afef9dfc61ae8eec6a7cbd14c799836f78d5d9',1,1797624447638);
INSERT INTO "counters" VALUES('eed5550971c72ed48999ec4f8dfb0d6187725787',1,1797710847735);
INSERT INTO "counters" VALUES('a142c808011c7cc82a05a34d1d6aac5e3803747e',1,1797624447735);
INSERT INTO "counters" VALUES('ba466ee718767a7cbcaf5e9aadf5c96fcd3e3e83',1,1797710847825);
INSERT INTO "counters" VALUES('630669586953882abb2826d4de744d5542131441',1,1797624447825);
CREATE TABLE customers (
    customer_no TEXT PRIMARY KEY NOT NULL,
    sealed_identity TEXT NOT NULL,
    name_index TEXT NOT NULL,
    verified_by TEXT NOT NULL,
    created_at BIGINT NOT NULL
) WITHOUT ROWID;
INSERT INTO "customers" VALUES('C196560503580418','4a96a82c.3rrzWo4leJsU9+h2SsU9LKcipQC/LrxXXSqSPlBZhyPKmKOkoESw8H7Dh3XjSesVKzQ5QCPbznIj8PpWNFfSI0VdsDxK2ZbBS9O88PegsclV0J9I4tjGhAZFzLIulPW5QxPR6vpfiOuU/eqmEeeZxYbG6xkOx57CE6zFlW4trB8Zdm9Mqw==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6','format',1797624446865);
INSERT INTO "customers" VALUES('C248314854221100','4a96a82c.3BF/Hcy8yyU3vhQkob6L+EriesHlTEo88wvEn/yy4PtoerOIySUEDEMDLM6l3zmW590IKfZM+U8DUFasQAzCR+SdlYQ92jpNUq1y5SYeiC58tKaPNyuuOCd33l0VxEhc/SIKpVfIzLD+4WUdvwQrAi0vkUVmZoWrvNDikU9xnvs5YPPRcg==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6','format',1797624447669);
INSERT INTO "customers" VALUES('C426206345847873','4a96a82c.UVKhOhvD6qEx7U8cPki5N745mhTawEqCWxWJwbY4I2rYW++Vyv8bhni3KfCtVrbOutrHukizrTgujOA8K8QfbXHEzqd4hzqBXN5Gx/R3qkqKkIPEOyMNsKJUD1QkAQ6jAPnKl9+gACFm0YtPbWzVgm7/cLVe8nBcBD6hoC/X5laXPVLFqw==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6','format',1797624446436);
INSERT INTO "customers" VALUES('C521094698849004','4a96a82c.El8bsmlqqa/545jjybrN0066m62kUGGqeIBJoMdZlAUuMEOeuLnzvw+mvuPHzHdbbs65XYirDCujY8ebCFVhjjDeDJhfcKa+N8LZz1K/Ro40rhZwWnetLKgzkZDHxogKirNpmwhO7gruoxRnICI6XfIOZ7c+07j2vTRoxUCSirQiUXqQPg==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6','format',1797624445915);
INSERT INTO "customers" VALUES('C530520472593070','4a96a82c.7OPIxTX/UyRjvL6Yr9tB94aW190ofYIT9OOu7W5YjrohdAzVLyrO2aek/bzJbHixlui5a7gH5cbJB3qkLDHViXJWJwydZiAc8hodQdDqE1TKWcYubWAPdAJQQE6S+U1LS2Ym4Cu33sR80bdDhwXXgtZBf/UFM8tuQKqM726tSctuwIwUHA==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6','format',1797624446600);
CREATE TABLE events (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at BIGINT NOT NULL,
    name TEXT NOT NULL,
    uid TEXT
);
INSERT INTO "events" VALUES(1,1797624443177,'partner.added',NULL);
INSERT INTO "events" VALUES(2,1797624443199,'partner.added',NULL);
INSERT INTO "events" VALUES(3,1797624443225,'partner.added',NULL);
INSERT INTO "events" VALUES(4,1797624443249,'partner.added',NULL);
INSERT INTO "events" VALUES(5,1797624443273,'partner.added',NULL);
INSERT INTO "events" VALUES(6,1797624443293,'partner.added',NULL);
INSERT INTO "events" VALUES(7,1797624443313,'partner.added',NULL);
INSERT INTO "events" VALUES(8,1797624443337,'partner.added',NULL);
INSERT INTO "events" VALUES(9,1797624443357,'partner.added',NULL);
INSERT INTO "events" VALUES(10,1797624443377,'partner.secrets_rotated',NULL);
INSERT INTO "events" VALUES(11,1797624443397,'partner.changed',NULL);
INSERT INTO "events" VALUES(12,1797624445051,'staff.added',NULL);
INSERT INTO "events" VALUES(13,1797624445253,'staff.added',NULL);
INSERT INTO "events" VALUES(14,1797624445287,'staff.enrolled',NULL);
INSERT INTO "events" VALUES(15,1797624445393,'staff.added',NULL);
INSERT INTO "events" VALUES(16,1797624445419,'staff.enrolled',NULL);
INSERT INTO "events" VALUES(17,1797624445481,'user.registered','c3de074ffd6d1fe332711bdde6ef6295');
INSERT INTO "events" VALUES(18,1797624445481,'user.registered','c3de71253bed9c8b162e63c5f93d43f8');
INSERT INTO "events" VALUES(19,1797624445734,'user.registered','be06ab8ea66e31384de3a75ea60dd5b8');
INSERT INTO "events" VALUES(20,1797624445734,'user.signed_in','be06ab8ea66e31384de3a75ea60dd5b8');
INSERT INTO "events" VALUES(21,1797624445785,'user.registered','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(22,1797624445785,'user.signed_in','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(23,1797624445803,'user.activated','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(24,1797624445814,'user.profile_changed','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(25,1797624445858,'user.profile_changed','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(26,1797624445900,'user.registered','bf789a5559d98d2b053d3acbdf07bd2f');
INSERT INTO "events" VALUES(27,1797624445900,'user.signed_in','bf789a5559d98d2b053d3acbdf07bd2f');
INSERT INTO "events" VALUES(28,1797624445915,'user.identity_verified','bf789a5559d98d2b053d3acbdf07bd2f');
INSERT INTO "events" VALUES(29,1797624445963,'user.registered','5ec9f9907899e1cdfdc2593123c8a6b1');
INSERT INTO "events" VALUES(30,1797624445963,'user.signed_in','5ec9f9907899e1cdfdc2593123c8a6b1');
INSERT INTO "events" VALUES(31,1797624445983,'user.closed','5ec9f9907899e1cdfdc2593123c8a6b1');
INSERT INTO "events" VALUES(32,1797624446028,'user.registered','042e65e5619b536ede6cfafc0ebd1efb');
INSERT INTO "events" VALUES(33,1797624446028,'user.signed_in','042e65e5619b536ede6cfafc0ebd1efb');
INSERT INTO "events" VALUES(34,1797624446047,'user.activated','042e65e5619b536ede6cfafc0ebd1efb');
INSERT INTO "events" VALUES(35,1797624446056,'staff.viewed_user','042e65e5619b536ede6cfafc0ebd1efb');
INSERT INTO "events" VALUES(36,1797624446063,'user.standing_changed','042e65e5619b536ede6cfafc0ebd1efb');
INSERT INTO "events" VALUES(37,1797624446069,'staff.viewed_user','042e65e5619b536ede6cfafc0ebd1efb');
INSERT INTO "events" VALUES(38,1797624446114,'user.registered','7c872bac488df28521aa1f419414d9c3');
INSERT INTO "events" VALUES(39,1797624446114,'user.signed_in','7c872bac488df28521aa1f419414d9c3');
INSERT INTO "events" VALUES(40,1797624446132,'user.activated','7c872bac488df28521aa1f419414d9c3');
INSERT INTO "events" VALUES(41,1797624446141,'staff.viewed_user','7c872bac488df28521aa1f419414d9c3');
INSERT INTO "events" VALUES(42,1797624446148,'user.standing_changed','7c872bac488df28521aa1f419414d9c3');
INSERT INTO "events" VALUES(43,1797624446153,'staff.viewed_user','7c872bac488df28521aa1f419414d9c3');
INSERT INTO "events" VALUES(44,1797624446199,'user.registered','e09f0db9ac0cc2409c8fd29da7c7f798');
INSERT INTO "events" VALUES(45,1797624446199,'user.signed_in','e09f0db9ac0cc2409c8fd29da7c7f798');
INSERT INTO "events" VALUES(46,1797624446221,'user.activated','e09f0db9ac0cc2409c8fd29da7c7f798');
INSERT INTO "events" VALUES(47,1797624446234,'staff.viewed_user','e09f0db9ac0cc2409c8fd29da7c7f798');
INSERT INTO "events" VALUES(48,1797624446240,'user.standing_changed','e09f0db9ac0cc2409c8fd29da7c7f798');
INSERT INTO "events" VALUES(49,1797624446244,'staff.viewed_user','e09f0db9ac0cc2409c8fd29da7c7f798');
INSERT INTO "events" VALUES(50,1797624446269,'user.registered','48734fda3748254cbc6c77a6d1a1b78c');
INSERT INTO "events" VALUES(51,1797624446269,'user.signed_in','48734fda3748254cbc6c77a6d1a1b78c');
INSERT INTO "events" VALUES(52,1797624446287,'user.activated','48734fda3748254cbc6c77a6d1a1b78c');
INSERT INTO "events" VALUES(53,1797624446296,'staff.viewed_user','48734fda3748254cbc6c77a6d1a1b78c');
INSERT INTO "events" VALUES(54,1797624446302,'user.standing_changed','48734fda3748254cbc6c77a6d1a1b78c');
INSERT INTO "events" VALUES(55,1797624446305,'staff.viewed_user','48734fda3748254cbc6c77a6d1a1b78c');
INSERT INTO "events" VALUES(56,1797624446313,'user.registered','84e645903c67a8cb187e2000d1d777ef');
INSERT INTO "events" VALUES(57,1797624446313,'user.linked','84e645903c67a8cb187e2000d1d777ef');
INSERT INTO "events" VALUES(58,1797624446323,'user.registered','0223bd5f92af0dee7a1f4d66cc732f88');
INSERT INTO "events" VALUES(59,1797624446323,'user.linked','0223bd5f92af0dee7a1f4d66cc732f88');
INSERT INTO "events" VALUES(60,1797624446335,'user.signed_in','0223bd5f92af0dee7a1f4d66cc732f88');
INSERT INTO "events" VALUES(61,1797624446341,'user.registered','77dd75d51f2623047bdf594d750a302d');
INSERT INTO "events" VALUES(62,1797624446381,'user.registered','dfc7e3db6f8180c54bc1309504b7e43b');
INSERT INTO "events" VALUES(63,1797624446381,'user.subscriptions_changed','dfc7e3db6f8180c54bc1309504b7e43b');
INSERT INTO "events" VALUES(64,1797624446381,'user.hosted_user_created','dfc7e3db6f8180c54bc1309504b7e43b');
INSERT INTO "events" VALUES(65,1797624446381,'user.subscriptions_changed','dfc7e3db6f8180c54bc1309504b7e43b');
INSERT INTO "events" VALUES(66,1797624446381,'user.identity_stated','dfc7e3db6f8180c54bc1309504b7e43b');
INSERT INTO "events" VALUES(67,1797624446392,'user.registered','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(68,1797624446392,'user.linked','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(69,1797624446401,'user.identity_stated','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(70,1797624446423,'user.contact_proven','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(71,1797624446423,'user.signed_in','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(72,1797624446436,'user.identity_verified','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(73,1797624446436,'bank.account_opened','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(74,1797624446454,'user.activated','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(75,1797624446460,'bank.trade_password_set','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(76,1797624446484,'bank.authorised','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(77,1797624446500,'staff.viewed_user','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(78,1797624446513,'bank.account_edited','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(79,1797624446521,'staff.viewed_user','00613a71b4475a575b098a23caaa8691');
INSERT INTO "events" VALUES(80,1797624446531,'user.registered','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(81,1797624446531,'user.linked','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(82,1797624446539,'user.identity_stated','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(83,1797624446581,'user.contact_proven','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(84,1797624446581,'user.signed_in','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(85,1797624446600,'user.identity_verified','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(86,1797624446600,'bank.account_opened','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(87,1797624446624,'user.activated','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(88,1797624446630,'bank.trade_password_set','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(89,1797624446645,'bank.authorised','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(90,1797624446663,'user.closure_requested','40074467430a46e7cd00f2dc305c8528');
INSERT INTO "events" VALUES(91,1797624446671,'user.registered','8783d69305b88d98ececd813e2f148fa');
INSERT INTO "events" VALUES(92,1797624446671,'user.linked','8783d69305b88d98ececd813e2f148fa');
INSERT INTO "events" VALUES(93,1797624446677,'user.identity_stated','8783d69305b88d98ececd813e2f148fa');
INSERT INTO "events" VALUES(94,1797624446718,'user.contact_proven','8783d69305b88d98ececd813e2f148fa');
INSERT INTO "events" VALUES(95,1797624446718,'user.signed_in','8783d69305b88d98ececd813e2f148fa');
INSERT INTO "events" VALUES(96,1797624446734,'bank.declined','8783d69305b88d98ececd813e2f148fa');
INSERT INTO "events" VALUES(97,1797624446747,'user.registered','0b277596c997f7d9eaaa58e7103f1877');
INSERT INTO "events" VALUES(98,1797624446747,'user.linked','0b277596c997f7d9eaaa58e7103f1877');
INSERT INTO "events" VALUES(99,1797624446755,'user.identity_stated','0b277596c997f7d9eaaa58e7103f1877');
INSERT INTO "events" VALUES(100,1797624446797,'user.contact_proven','0b277596c997f7d9eaaa58e7103f1877');
INSERT INTO "events" VALUES(101,1797624446797,'user.signed_in','0b277596c997f7d9eaaa58e7103f1877');
INSERT INTO "events" VALUES(102,1797624446806,'user.registered','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(103,1797624446806,'user.linked','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(104,1797624446812,'user.identity_stated','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(105,1797624446853,'user.contact_proven','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(106,1797624446853,'user.signed_in','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(107,1797624446865,'user.identity_verified','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(108,1797624446865,'bank.account_opened','12ccb8065958e36d351fde7ae40a6b05');
INSERT INTO "events" VALUES(109,1797624446928,'user.registered','8afbce0754c5948c2a93139223d695ae');
INSERT INTO "events" VALUES(110,1797624446928,'user.signed_in','8afbce0754c5948c2a93139223d695ae');
INSERT INTO "events" VALUES(111,1797624446986,'user.registered','8c4636b3c09c872a991221811e93b73e');
INSERT INTO "events" VALUES(112,1797624446986,'user.signed_in','8c4636b3c09c872a991221811e93b73e');
INSERT INTO "events" VALUES(113,1797624447073,'user.registered','12a7feb9754cbb30cfd8339bdc171ef5');
INSERT INTO "events" VALUES(114,1797624447073,'user.signed_in','12a7feb9754cbb30cfd8339bdc171ef5');
INSERT INTO "events" VALUES(115,1797624447085,'staff.viewed_user','12a7feb9754cbb30cfd8339bdc171ef5');
INSERT INTO "events" VALUES(116,1797624447090,'user.reset_sent','12a7feb9754cbb30cfd8339bdc171ef5');
INSERT INTO "events" VALUES(117,1797624447094,'staff.viewed_user','12a7feb9754cbb30cfd8339bdc171ef5');
INSERT INTO "events" VALUES(118,1797624447137,'user.registered','7c407bef9d3cde7cda8b5736a177c53e');
INSERT INTO "events" VALUES(119,1797624447137,'user.signed_in','7c407bef9d3cde7cda8b5736a177c53e');
INSERT INTO "events" VALUES(120,1797624447153,'user.profile_changed','7c407bef9d3cde7cda8b5736a177c53e');
INSERT INTO "events" VALUES(121,1797624447221,'user.registered','ec916bb9eedcf581ab005b89ea41c380');
INSERT INTO "events" VALUES(122,1797624447221,'user.signed_in','ec916bb9eedcf581ab005b89ea41c380');
INSERT INTO "events" VALUES(123,1797624447236,'user.activated','ec916bb9eedcf581ab005b89ea41c380');
INSERT INTO "events" VALUES(124,1797624447313,'user.registered','8d7bf303801b5fa81ee63c55eeb13567');
INSERT INTO "events" VALUES(125,1797624447313,'user.signed_in','8d7bf303801b5fa81ee63c55eeb13567');
INSERT INTO "events" VALUES(126,1797624447366,'user.registered','60afc096b2af38ae5ef85777e3219e55');
INSERT INTO "events" VALUES(127,1797624447366,'user.linked','60afc096b2af38ae5ef85777e3219e55');
INSERT INTO "events" VALUES(128,1797624447380,'user.signed_in','60afc096b2af38ae5ef85777e3219e55');
INSERT INTO "events" VALUES(129,1797624447512,'user.registered','442c10e0be45f698402d62e7fb1c778f');
INSERT INTO "events" VALUES(130,1797624447512,'user.signed_in','442c10e0be45f698402d62e7fb1c778f');
INSERT INTO "events" VALUES(131,1797624447546,'user.password_locked','442c10e0be45f698402d62e7fb1c778f');
INSERT INTO "events" VALUES(132,1797624447552,'user.signed_in','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(133,1797624447554,'user.signed_in','f52b0011193e61d1812530f30f08424d');
INSERT INTO "events" VALUES(134,1797624447596,'user.registered','0bc05bf4067be08ca40cef27e5c40d86');
INSERT INTO "events" VALUES(135,1797624447596,'user.signed_in','0bc05bf4067be08ca40cef27e5c40d86');
INSERT INTO "events" VALUES(136,1797624447617,'user.registered','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(137,1797624447617,'user.linked','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(138,1797624447623,'user.identity_stated','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(139,1797624447653,'user.contact_proven','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(140,1797624447653,'user.signed_in','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(141,1797624447669,'user.identity_verified','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(142,1797624447669,'bank.account_opened','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(143,1797624447688,'user.activated','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(144,1797624447695,'bank.trade_password_set','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(145,1797624447714,'bank.authorised','93e064d3d6bdedb4d18bcf94c9e8e08c');
INSERT INTO "events" VALUES(146,1797624447768,'user.registered','6b0034397a50468e94919f1696e2ab51');
INSERT INTO "events" VALUES(147,1797624447768,'user.signed_in','6b0034397a50468e94919f1696e2ab51');
INSERT INTO "events" VALUES(148,1797624447788,'user.signed_out','6b0034397a50468e94919f1696e2ab51');
INSERT INTO "events" VALUES(149,1797624447795,'user.registered','b4539fd1fde122a2c32c8bd677d762dc');
INSERT INTO "events" VALUES(150,1797624447795,'user.linked','b4539fd1fde122a2c32c8bd677d762dc');
INSERT INTO "events" VALUES(151,1797624447806,'user.registered','ccfc6cc6be8f361903840332d728bba0');
INSERT INTO "events" VALUES(152,1797624447806,'user.linked','ccfc6cc6be8f361903840332d728bba0');
INSERT INTO "events" VALUES(153,1797624447816,'user.identity_stated','ccfc6cc6be8f361903840332d728bba0');
INSERT INTO "events" VALUES(154,1797624447860,'user.contact_proven','ccfc6cc6be8f361903840332d728bba0');
INSERT INTO "events" VALUES(155,1797624447860,'user.signed_in','ccfc6cc6be8f361903840332d728bba0');
CREATE TABLE flows (
    token_hash TEXT PRIMARY KEY NOT NULL,
    partner_id TEXT NOT NULL REFERENCES partners,
    partner_user_id TEXT NOT NULL,
    uid TEXT,
    sealed_holder TEXT NOT NULL,
    notify_url TEXT NOT NULL,
    return_url TEXT NOT NULL,
    state TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "flows" VALUES('24984376b84934fba020bd64b119d27a38f58300','shop','authorised','00613a71b4475a575b098a23caaa8691','','http://shop.test/app/notify','http://shop.test/app/back','finished',1797626246401);
INSERT INTO "flows" VALUES('db17e8fffef7668a670acdf601817d5adc91e526','shop','closure_requested','40074467430a46e7cd00f2dc305c8528','','http://shop.test/app/notify','http://shop.test/app/back','finished',1797626246539);
INSERT INTO "flows" VALUES('b387dc21223d73092b747f09bfc3acb3bdfd104c','shop','declined','8783d69305b88d98ececd813e2f148fa','4a96a82c.+5bExvh2HkwV5tMqwrr1zf64IhStov+1nA9wsCdcKIcNMHw5fK05f+36moxiN/mRFyiVefYKMR+5OqXsb0yHLmKwbl6B4WtuAQJA5JXml8czfjuqYaA2RsZJN5rD+8GRUWbr3B3LBTKjLBIV4pcgWyxiybDkUGQYtCAF5Wpe5YZbAKV5Qg==','http://shop.test/app/notify','http://shop.test/app/back','open',1797626246677);
INSERT INTO "flows" VALUES('d594107d1b055a64c8a0ab26e22aeb525b807f8b','shop','flow_begun','0b277596c997f7d9eaaa58e7103f1877','4a96a82c.XWWgAiANxYBBqAc2K8uo5p5H4uQ/heyqijLhgYq/PM/cWrB4YaCrGsK/afqteiEuVrXVIZypxDW+BXFSOx7IMFK+PKjmzBNx/YTmv7+vEqsbVhGaMBe4kBSPGD0/oAdJw/6lOqDqaHljcJwbUmIH3hNLahEVxF5DuGN8Akrz+rpfANI2sw==','http://shop.test/app/notify','http://shop.test/app/back','open',1797626246755);
INSERT INTO "flows" VALUES('a99ca99b25a69e9d1f950c38770dadac1904037f','shop','half_done','12ccb8065958e36d351fde7ae40a6b05','4a96a82c.s8dnnxw1awR5M2TQ6c8bRWK6OZf81rjwODA4KXBnDlniu9GXkQyiNRCJ76b82yCRp1ZoQV7xDw7luadXQK6UYYLPR617FoAk3F+Q3msihTfgCMSCBDNg+F+Sr+QMHpQqKIvQNw3a+IWDOA/waZ9lDoLqt8LYuiGNQinrdiaqzT6mvdcf3w==','http://shop.test/app/notify','http://shop.test/app/back','open',1797626246812);
INSERT INTO "flows" VALUES('d2ab9da4c6b7b4465d5b988e66be62db5fe464ae','late','unannounced','93e064d3d6bdedb4d18bcf94c9e8e08c','','http://late.test/app/notify','http://late.test/app/back','finished',1797626247623);
INSERT INTO "flows" VALUES('b0e44a065b7427f34a5b87fc2ae3ff2235cb73b2','shop','bank_pending','ccfc6cc6be8f361903840332d728bba0','4a96a82c.ClNA2pbmioBlTpdTA07Bz7dKp2kN3h1IgLXwl0aY61E9/FXz7MhX9b3fjRK9/fqbYGBg3phDrKMikEisG/DKwh8Mz24BLKrIbA7wKn2sbqukad9EhFvtBFP9PKSy7PZdo6TIMqbK+IppgrKzroi4IFmlVYWaG+NOBDZXjQzscMRkn++SYA==','http://shop.test/app/notify','http://shop.test/app/back','open',1797626247816);
CREATE TABLE hosted_users (
    user_no TEXT PRIMARY KEY NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    platform_id TEXT NOT NULL REFERENCES partners,
    locked BOOLEAN NOT NULL,
    funds_stopped BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    UNIQUE (uid, platform_id)
);
INSERT INTO "hosted_users" VALUES('80745763071','dfc7e3db6f8180c54bc1309504b7e43b','cp',0,0,1797624446381);
CREATE TABLE identifiers (
    kind TEXT NOT NULL,
    value TEXT NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    as_typed TEXT,
    last_four TEXT,
    proven BOOLEAN NOT NULL,
    bound_at BIGINT NOT NULL,
    PRIMARY KEY (uid, kind),
    UNIQUE (kind, value)
) WITHOUT ROWID;
INSERT INTO "identifiers" VALUES('document','72dc64e0b2975cf4323eaf9359ade2f90ee9d24d','00613a71b4475a575b098a23caaa8691',NULL,NULL,1,1797624446436);
INSERT INTO "identifiers" VALUES('mobile','+8619900000115','00613a71b4475a575b098a23caaa8691',NULL,'0115',1,1797624446392);
INSERT INTO "identifiers" VALUES('mobile','+8619900000112','0223bd5f92af0dee7a1f4d66cc732f88',NULL,'0112',0,1797624446323);
INSERT INTO "identifiers" VALUES('mobile','+8619900000107','042e65e5619b536ede6cfafc0ebd1efb',NULL,'0107',1,1797624446028);
INSERT INTO "identifiers" VALUES('mobile','+8619900000118','0b277596c997f7d9eaaa58e7103f1877',NULL,'0118',1,1797624446747);
INSERT INTO "identifiers" VALUES('mobile','+8619900000132','0bc05bf4067be08ca40cef27e5c40d86',NULL,'0132',1,1797624447596);
INSERT INTO "identifiers" VALUES('mobile','+8619900000123','12a7feb9754cbb30cfd8339bdc171ef5',NULL,'0123',1,1797624447073);
INSERT INTO "identifiers" VALUES('document','508b71da1bff134b5712bd7581288df2eeefa08a','12ccb8065958e36d351fde7ae40a6b05',NULL,NULL,1,1797624446865);
INSERT INTO "identifiers" VALUES('mobile','+8619900000119','12ccb8065958e36d351fde7ae40a6b05',NULL,'0119',1,1797624446806);
INSERT INTO "identifiers" VALUES('document','ea003aa57d1b7e5f1447c11b8d01b1bd4a9efd37','40074467430a46e7cd00f2dc305c8528',NULL,NULL,1,1797624446600);
INSERT INTO "identifiers" VALUES('mobile','+8619900000116','40074467430a46e7cd00f2dc305c8528',NULL,'0116',1,1797624446531);
INSERT INTO "identifiers" VALUES('mobile','+8619900000131','442c10e0be45f698402d62e7fb1c778f',NULL,'0131',1,1797624447512);
INSERT INTO "identifiers" VALUES('mobile','+8619900000110','48734fda3748254cbc6c77a6d1a1b78c',NULL,'0110',1,1797624446269);
INSERT INTO "identifiers" VALUES('mobile','+8619900000128','60afc096b2af38ae5ef85777e3219e55',NULL,'0128',0,1797624447366);
INSERT INTO "identifiers" VALUES('mobile','+8619900000135','6b0034397a50468e94919f1696e2ab51',NULL,'0135',1,1797624447768);
INSERT INTO "identifiers" VALUES('login_name','tester','77dd75d51f2623047bdf594d750a302d','Tester',NULL,1,1797624446341);
INSERT INTO "identifiers" VALUES('mobile','+8619900000113','77dd75d51f2623047bdf594d750a302d',NULL,'0113',1,1797624446341);
INSERT INTO "identifiers" VALUES('mobile','+8619900000124','7c407bef9d3cde7cda8b5736a177c53e',NULL,'0124',1,1797624447137);
INSERT INTO "identifiers" VALUES('mobile','+8619900000108','7c872bac488df28521aa1f419414d9c3',NULL,'0108',1,1797624446114);
INSERT INTO "identifiers" VALUES('mobile','+8619900000111','84e645903c67a8cb187e2000d1d777ef',NULL,'0111',0,1797624446313);
INSERT INTO "identifiers" VALUES('mobile','+8619900000117','8783d69305b88d98ececd813e2f148fa',NULL,'0117',1,1797624446671);
INSERT INTO "identifiers" VALUES('mobile','+8619900000121','8afbce0754c5948c2a93139223d695ae',NULL,'0121',1,1797624446928);
INSERT INTO "identifiers" VALUES('mobile','+8619900000122','8c4636b3c09c872a991221811e93b73e',NULL,'0122',1,1797624446986);
INSERT INTO "identifiers" VALUES('mobile','+8619900000126','8d7bf303801b5fa81ee63c55eeb13567',NULL,'0126',1,1797624447313);
INSERT INTO "identifiers" VALUES('document','ac4a7983ccaf07b250952451a503cd07c186a368','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,NULL,1,1797624447669);
INSERT INTO "identifiers" VALUES('mobile','+8619900000134','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'0134',1,1797624447617);
INSERT INTO "identifiers" VALUES('mobile','+8619900000133','b4539fd1fde122a2c32c8bd677d762dc',NULL,'0133',0,1797624447795);
INSERT INTO "identifiers" VALUES('mobile','+8619900000103','be06ab8ea66e31384de3a75ea60dd5b8',NULL,'0103',1,1797624445734);
INSERT INTO "identifiers" VALUES('document','cc6cb0080818c4b5c08393cba2264d897a2e3002','bf789a5559d98d2b053d3acbdf07bd2f',NULL,NULL,1,1797624445915);
INSERT INTO "identifiers" VALUES('mobile','+8619900000105','bf789a5559d98d2b053d3acbdf07bd2f',NULL,'0105',1,1797624445900);
INSERT INTO "identifiers" VALUES('mobile','+8619900000101','c3de074ffd6d1fe332711bdde6ef6295',NULL,'0101',1,1797624445481);
INSERT INTO "identifiers" VALUES('mobile','+8619900000102','c3de71253bed9c8b162e63c5f93d43f8',NULL,'0102',1,1797624445481);
INSERT INTO "identifiers" VALUES('mobile','+8619900000136','ccfc6cc6be8f361903840332d728bba0',NULL,'0136',1,1797624447806);
INSERT INTO "identifiers" VALUES('mobile','+8619900000114','dfc7e3db6f8180c54bc1309504b7e43b',NULL,'0114',1,1797624446381);
INSERT INTO "identifiers" VALUES('mobile','+8619900000109','e09f0db9ac0cc2409c8fd29da7c7f798',NULL,'0109',1,1797624446199);
INSERT INTO "identifiers" VALUES('mobile','+8619900000125','ec916bb9eedcf581ab005b89ea41c380',NULL,'0125',1,1797624447221);
INSERT INTO "identifiers" VALUES('mobile','+8619900000104','f52b0011193e61d1812530f30f08424d',NULL,'0104',1,1797624445785);
CREATE TABLE installation (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    key_id TEXT NOT NULL
);
INSERT INTO "installation" VALUES(1,'4a96a82c');
CREATE TABLE lockouts (
    subject TEXT NOT NULL,
    kind TEXT NOT NULL,
    failures INTEGER NOT NULL,
    resets_at BIGINT NOT NULL,
    PRIMARY KEY (subject, kind)
);
INSERT INTO "lockouts" VALUES('442c10e0be45f698402d62e7fb1c778f','login',5,1797626247546);
CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    message_id TEXT NOT NULL,
    channel TEXT NOT NULL,
    lane TEXT NOT NULL,
    uid TEXT,
    partner_id TEXT,
    recipient TEXT NOT NULL,
    template TEXT NOT NULL,
    sealed_body TEXT,
    state TEXT NOT NULL,
    attempts INTEGER NOT NULL,
    last_error TEXT,
    created_at BIGINT NOT NULL,
    next_attempt_at BIGINT NOT NULL,
    expires_at BIGINT
);
INSERT INTO "outbox" VALUES(1,'msg_tLbK8NqZGCY5tEWOXPtV82dl','sms','sms codes',NULL,NULL,'+8619900000103','register_code',NULL,'sent',1,NULL,1797624445698,1797624475706,1797625045698);
INSERT INTO "outbox" VALUES(2,'msg_wRIfJncGI1RTofeCMaUSUYWm','sms','sms notices','be06ab8ea66e31384de3a75ea60dd5b8',NULL,'+8619900000103','registered',NULL,'sent',1,NULL,1797624445734,1797624475741,NULL);
INSERT INTO "outbox" VALUES(3,'msg_vm3h2q6pxEopWUSw9W4Y2ziB','sms','sms codes',NULL,NULL,'+8619900000104','register_code',NULL,'sent',1,NULL,1797624445753,1797624475759,1797625045753);
INSERT INTO "outbox" VALUES(4,'msg_9Ta4Ab6Gxj0Y2OuZdTd94m3O','sms','sms notices','f52b0011193e61d1812530f30f08424d',NULL,'+8619900000104','registered',NULL,'sent',1,NULL,1797624445785,1797624475792,NULL);
INSERT INTO "outbox" VALUES(5,'msg_urtKJM9VFEeFzodNmNXqGOrb','sms','sms notices','f52b0011193e61d1812530f30f08424d',NULL,'+8619900000104','activated',NULL,'sent',1,NULL,1797624445803,1797624475808,NULL);
INSERT INTO "outbox" VALUES(6,'msg_Kcgizgk4IdxCcW27O5UCqtMm','sms','sms codes',NULL,NULL,'+8619900000105','register_code',NULL,'sent',1,NULL,1797624445869,1797624475876,1797625045869);
INSERT INTO "outbox" VALUES(7,'msg_8FAqHEfcwzQ9nvBypLj1ks3v','sms','sms notices','bf789a5559d98d2b053d3acbdf07bd2f',NULL,'+8619900000105','registered',NULL,'sent',1,NULL,1797624445900,1797624475907,NULL);
INSERT INTO "outbox" VALUES(8,'msg_J0WJX5nl5cPhqFudInFv09oO','sms','sms notices','bf789a5559d98d2b053d3acbdf07bd2f',NULL,'+8619900000105','identity_verified',NULL,'sent',1,NULL,1797624445915,1797624475922,NULL);
INSERT INTO "outbox" VALUES(9,'msg_AaTza3Eh6kX2cx2DdzK5Gkby','sms','sms codes',NULL,NULL,'+8619900000106','register_code',NULL,'sent',1,NULL,1797624445931,1797624475939,1797625045931);
INSERT INTO "outbox" VALUES(12,'msg_WOM24H7Q1zntK7RSD3askkC5','sms','sms codes',NULL,NULL,'+8619900000107','register_code',NULL,'sent',1,NULL,1797624445997,1797624476003,1797625045997);
INSERT INTO "outbox" VALUES(13,'msg_1j5IRO5yzQFbJIBa55X0OfKL','sms','sms notices','042e65e5619b536ede6cfafc0ebd1efb',NULL,'+8619900000107','registered',NULL,'sent',1,NULL,1797624446028,1797624476036,NULL);
INSERT INTO "outbox" VALUES(14,'msg_XiDeVd86VCtE1SOUrgpHPi2C','sms','sms notices','042e65e5619b536ede6cfafc0ebd1efb',NULL,'+8619900000107','activated',NULL,'sent',1,NULL,1797624446047,1797624476050,NULL);
INSERT INTO "outbox" VALUES(15,'msg_k6ENQ1OhgXcdA2vzCHAtjjM8','sms','sms notices','042e65e5619b536ede6cfafc0ebd1efb',NULL,'+8619900000107','suspended',NULL,'sent',1,NULL,1797624446063,1797624476067,NULL);
INSERT INTO "outbox" VALUES(16,'msg_jI0wZ9cZZGYh7gcsasdQqIOZ','sms','sms codes',NULL,NULL,'+8619900000108','register_code',NULL,'sent',1,NULL,1797624446081,1797624476087,1797625046081);
INSERT INTO "outbox" VALUES(17,'msg_n7X6p2l5lYtW0iVcpVITKSif','sms','sms notices','7c872bac488df28521aa1f419414d9c3',NULL,'+8619900000108','registered',NULL,'sent',1,NULL,1797624446114,1797624476118,NULL);
INSERT INTO "outbox" VALUES(18,'msg_EVGohVS3oYT4TgpHTbCRqZWN','sms','sms notices','7c872bac488df28521aa1f419414d9c3',NULL,'+8619900000108','activated',NULL,'sent',1,NULL,1797624446132,1797624476135,NULL);
INSERT INTO "outbox" VALUES(19,'msg_r60kb0HKquzgAqDUJApajn4n','sms','sms notices','7c872bac488df28521aa1f419414d9c3',NULL,'+8619900000108','suspended',NULL,'sent',1,NULL,1797624446148,1797624476152,NULL);
INSERT INTO "outbox" VALUES(20,'msg_GOVrzy3CuuiucqSPMnoGFxEl','sms','sms codes',NULL,NULL,'+8619900000109','register_code',NULL,'sent',1,NULL,1797624446165,1797624476170,1797625046165);
INSERT INTO "outbox" VALUES(21,'msg_LxF0yc1yri126JbcKSpsVJMy','sms','sms notices','e09f0db9ac0cc2409c8fd29da7c7f798',NULL,'+8619900000109','registered',NULL,'sent',1,NULL,1797624446199,1797624476209,NULL);
INSERT INTO "outbox" VALUES(22,'msg_Sk3hsxKpw56WGWJKR98WQqdq','sms','sms notices','e09f0db9ac0cc2409c8fd29da7c7f798',NULL,'+8619900000109','activated',NULL,'sent',1,NULL,1797624446221,1797624476231,NULL);
INSERT INTO "outbox" VALUES(23,'msg_SZwJLMyOFRFCdWwwcZ4kGtRh','sms','sms notices','e09f0db9ac0cc2409c8fd29da7c7f798',NULL,'+8619900000109','suspended',NULL,'sent',1,NULL,1797624446240,1797624476245,NULL);
INSERT INTO "outbox" VALUES(24,'msg_mCRhQ79RLnl5gSbIrcGReqX2','sms','sms codes',NULL,NULL,'+8619900000110','register_code',NULL,'sent',1,NULL,1797624446257,1797624476261,1797625046257);
INSERT INTO "outbox" VALUES(25,'msg_41c2ZXz3betksb3GzMenIP1m','sms','sms notices','48734fda3748254cbc6c77a6d1a1b78c',NULL,'+8619900000110','registered',NULL,'sent',1,NULL,1797624446269,1797624476276,NULL);
INSERT INTO "outbox" VALUES(26,'msg_Hq9PYrG0fzprL2FeniDUxTKo','sms','sms notices','48734fda3748254cbc6c77a6d1a1b78c',NULL,'+8619900000110','activated',NULL,'sent',1,NULL,1797624446287,1797624476292,NULL);
INSERT INTO "outbox" VALUES(27,'msg_1N8EZF1104VxSJckNbMyT4TU','sms','sms notices','84e645903c67a8cb187e2000d1d777ef',NULL,'+8619900000111','registered_by_partner',NULL,'sent',1,NULL,1797624446313,1797624476318,NULL);
INSERT INTO "outbox" VALUES(28,'msg_7C4ekVrMriABHZ4YpWZB12hO','sms','sms notices','0223bd5f92af0dee7a1f4d66cc732f88',NULL,'+8619900000112','registered_by_partner',NULL,'sent',1,NULL,1797624446323,1797624476329,NULL);
INSERT INTO "outbox" VALUES(29,'msg_6iKWw3wXlatpaPjAXWmp7IOm','sms','sms codes',NULL,NULL,'+8619900000114','verify_code',NULL,'sent',1,NULL,1797624446346,1797624476350,1797625046346);
INSERT INTO "outbox" VALUES(30,'msg_ZfZH8BYdvOoWRIJfTsL8ayoL','sms','sms notices','dfc7e3db6f8180c54bc1309504b7e43b',NULL,'+8619900000114','registered_by_partner',NULL,'sent',1,NULL,1797624446381,1797624476390,NULL);
INSERT INTO "outbox" VALUES(31,'msg_CCfdNNNhhzxVke5YLSqtBMHp','sms','sms notices','00613a71b4475a575b098a23caaa8691',NULL,'+8619900000115','registered_by_partner',NULL,'sent',1,NULL,1797624446392,1797624476396,NULL);
INSERT INTO "outbox" VALUES(32,'msg_qQeucbz6QV5STEHv1DTzm0L6','sms','sms codes','00613a71b4475a575b098a23caaa8691',NULL,'+8619900000115','sign_in_code',NULL,'sent',1,NULL,1797624446410,1797624476415,1797625046410);
INSERT INTO "outbox" VALUES(33,'msg_64M7cASvagzULHrbcCU7EeGu','sms','sms notices','00613a71b4475a575b098a23caaa8691',NULL,'+8619900000115','account_opened',NULL,'sent',1,NULL,1797624446436,1797624476443,NULL);
INSERT INTO "outbox" VALUES(34,'msg_PD6asuUnQOL67w8q7d49uOdR','sms','sms notices','00613a71b4475a575b098a23caaa8691',NULL,'+8619900000115','activated',NULL,'sent',1,NULL,1797624446454,1797624476459,NULL);
INSERT INTO "outbox" VALUES(35,'msg_wvpqR40yFTKegZq1ykEYLsDI','sms','sms notices','00613a71b4475a575b098a23caaa8691',NULL,'+8619900000115','authorised',NULL,'sent',1,NULL,1797624446484,1797624476490,NULL);
INSERT INTO "outbox" VALUES(36,'msg_ngNraJX33x2XftYRJjUaF2RY','webhook','partner shop','00613a71b4475a575b098a23caaa8691','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1797624446484,1797624476489,NULL);
INSERT INTO "outbox" VALUES(37,'msg_qLCrM46DMtT5Lz2IcXRZHNOr','sms','sms notices','40074467430a46e7cd00f2dc305c8528',NULL,'+8619900000116','registered_by_partner',NULL,'sent',1,NULL,1797624446531,1797624476535,NULL);
INSERT INTO "outbox" VALUES(38,'msg_vOWmjhcOjqXmR05UWgrNWFq5','sms','sms codes','40074467430a46e7cd00f2dc305c8528',NULL,'+8619900000116','sign_in_code',NULL,'sent',1,NULL,1797624446547,1797624476552,1797625046547);
INSERT INTO "outbox" VALUES(39,'msg_aXfXnFInrOmQOjoeAA5iCEqX','sms','sms notices','40074467430a46e7cd00f2dc305c8528',NULL,'+8619900000116','account_opened',NULL,'sent',1,NULL,1797624446600,1797624476603,NULL);
INSERT INTO "outbox" VALUES(40,'msg_KuvMKdeqauCdrjwULKYxwAmd','sms','sms notices','40074467430a46e7cd00f2dc305c8528',NULL,'+8619900000116','activated',NULL,'sent',1,NULL,1797624446624,1797624476629,NULL);
INSERT INTO "outbox" VALUES(41,'msg_a8TOFiECEtnrWGDmYbEJ6XyO','sms','sms notices','40074467430a46e7cd00f2dc305c8528',NULL,'+8619900000116','authorised',NULL,'sent',1,NULL,1797624446645,1797624476651,NULL);
INSERT INTO "outbox" VALUES(42,'msg_d4pExtfNz3C8QMJgxGcP21VK','webhook','partner shop','40074467430a46e7cd00f2dc305c8528','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1797624446645,1797624476648,NULL);
INSERT INTO "outbox" VALUES(43,'msg_nONyqRznRqfTVsxFbtOJMqa3','sms','sms notices','40074467430a46e7cd00f2dc305c8528',NULL,'+8619900000116','closure_requested',NULL,'sent',1,NULL,1797624446663,1797624476665,NULL);
INSERT INTO "outbox" VALUES(44,'msg_cqceHrwt931sgY6rJNHiCmsx','sms','sms notices','8783d69305b88d98ececd813e2f148fa',NULL,'+8619900000117','registered_by_partner',NULL,'sent',1,NULL,1797624446671,1797624476676,NULL);
INSERT INTO "outbox" VALUES(45,'msg_mfPNOnknR5PeQbGA94a2EeJu','sms','sms codes','8783d69305b88d98ececd813e2f148fa',NULL,'+8619900000117','sign_in_code',NULL,'sent',1,NULL,1797624446685,1797624476691,1797625046685);
INSERT INTO "outbox" VALUES(46,'msg_xBKtcEoY1gSmpS2cwRJrIj8j','sms','sms notices','0b277596c997f7d9eaaa58e7103f1877',NULL,'+8619900000118','registered_by_partner',NULL,'sent',1,NULL,1797624446747,1797624476753,NULL);
INSERT INTO "outbox" VALUES(47,'msg_36HxaOcPGklULeFArcizVYAx','sms','sms codes','0b277596c997f7d9eaaa58e7103f1877',NULL,'+8619900000118','sign_in_code',NULL,'sent',1,NULL,1797624446762,1797624476768,1797625046762);
INSERT INTO "outbox" VALUES(48,'msg_JommxxZ8jmRwtJ5PY4uNZKfg','sms','sms notices','12ccb8065958e36d351fde7ae40a6b05',NULL,'+8619900000119','registered_by_partner',NULL,'sent',1,NULL,1797624446806,1797624476812,NULL);
INSERT INTO "outbox" VALUES(49,'msg_RlDmMD6nl0ky66WOxxNROVCO','sms','sms codes','12ccb8065958e36d351fde7ae40a6b05',NULL,'+8619900000119','sign_in_code',NULL,'sent',1,NULL,1797624446820,1797624476827,1797625046820);
INSERT INTO "outbox" VALUES(50,'msg_Zl0jLrFBF7hil9ElLphtci3v','sms','sms notices','12ccb8065958e36d351fde7ae40a6b05',NULL,'+8619900000119','account_opened',NULL,'sent',1,NULL,1797624446865,1797624476870,NULL);
INSERT INTO "outbox" VALUES(51,'msg_6D5GanVxv9ZXygrifhK8X3QO','sms','sms codes',NULL,NULL,'+8619900000120','register_code',NULL,'sent',1,NULL,1797624446882,1797624476887,1797625046882);
INSERT INTO "outbox" VALUES(52,'msg_p2VZpWnJfZAjIfWZQhOeeuZD','sms','sms codes',NULL,NULL,'+8619900000121','register_code',NULL,'sent',1,NULL,1797624446917,1797624476920,1797625046917);
INSERT INTO "outbox" VALUES(53,'msg_vgQQOBfFj1gva9fNyWgG56aS','sms','sms notices','8afbce0754c5948c2a93139223d695ae',NULL,'+8619900000121','registered',NULL,'sent',1,NULL,1797624446928,1797624476933,NULL);
INSERT INTO "outbox" VALUES(54,'msg_SL8trD7mfFYaXOWi7lIkvm8v','sms','sms codes','8afbce0754c5948c2a93139223d695ae',NULL,'+8619900000121','sign_in_code',NULL,'sent',1,NULL,1797624446942,1797624476946,1797625046942);
INSERT INTO "outbox" VALUES(55,'msg_jh327dIqt3x0JAVhfPNCu6uY','sms','sms codes',NULL,NULL,'+8619900000122','register_code',NULL,'sent',1,NULL,1797624446956,1797624476963,1797625046956);
INSERT INTO "outbox" VALUES(56,'msg_g72eJUqkqhQMq7rEK6djxS5A','sms','sms notices','8c4636b3c09c872a991221811e93b73e',NULL,'+8619900000122','registered',NULL,'sent',1,NULL,1797624446986,1797624476992,NULL);
INSERT INTO "outbox" VALUES(57,'msg_7Lc0OZnV41Kyi9u5O5u6n3ct','sms','sms codes','8c4636b3c09c872a991221811e93b73e',NULL,'+8619900000122','reset_code',NULL,'sent',1,NULL,1797624447002,1797624477005,1797625047002);
INSERT INTO "outbox" VALUES(58,'msg_hKZCy8ukkIGeSQzGTg5bDqba','sms','sms codes',NULL,NULL,'+8619900000123','register_code',NULL,'sent',1,NULL,1797624447040,1797624477044,1797625047040);
INSERT INTO "outbox" VALUES(59,'msg_HndgSmnlFjPCWhRPdxnYnSNT','sms','sms notices','12a7feb9754cbb30cfd8339bdc171ef5',NULL,'+8619900000123','registered',NULL,'sent',1,NULL,1797624447073,1797624477077,NULL);
INSERT INTO "outbox" VALUES(60,'msg_wX7O277SuyKksKEe7QerT3oE','sms','sms codes','12a7feb9754cbb30cfd8339bdc171ef5',NULL,'+8619900000123','reset_link',NULL,'sent',1,NULL,1797624447090,1797624477094,1797625047090);
INSERT INTO "outbox" VALUES(61,'msg_2oz24VqeOufCRCBkZ7AgChkB','sms','sms codes',NULL,NULL,'+8619900000124','register_code',NULL,'sent',1,NULL,1797624447107,1797624477114,1797625047107);
INSERT INTO "outbox" VALUES(62,'msg_34Nu6aS93mIQvFEuDkNsYy2j','sms','sms notices','7c407bef9d3cde7cda8b5736a177c53e',NULL,'+8619900000124','registered',NULL,'sent',1,NULL,1797624447137,1797624477143,NULL);
INSERT INTO "outbox" VALUES(63,'msg_J5oCbGuaGQ1eOfatCmlvixDi','email','email codes','7c407bef9d3cde7cda8b5736a177c53e',NULL,'test@example.com','verify_code',NULL,'sent',1,NULL,1797624447153,1797624477159,1797625047153);
INSERT INTO "outbox" VALUES(64,'msg_eFjKVMz5am8TNtPztG1SqLYc','sms','sms codes',NULL,NULL,'+8619900000125','register_code',NULL,'sent',1,NULL,1797624447190,1797624477196,1797625047190);
INSERT INTO "outbox" VALUES(65,'msg_iql9e7NWZj8VDTQ8M2qsvZKI','sms','sms notices','ec916bb9eedcf581ab005b89ea41c380',NULL,'+8619900000125','registered',NULL,'sent',1,NULL,1797624447221,1797624477228,NULL);
INSERT INTO "outbox" VALUES(66,'msg_ChZsFzUfc56XJ30F4Ho9D1Ih','sms','sms notices','ec916bb9eedcf581ab005b89ea41c380',NULL,'+8619900000125','activated',NULL,'sent',1,NULL,1797624447236,1797624477239,NULL);
INSERT INTO "outbox" VALUES(67,'msg_EipWQaO7jUV9cEiP381yk3TA','sms','sms codes','ec916bb9eedcf581ab005b89ea41c380',NULL,'+8619900000125','pay_password_code',NULL,'sent',1,NULL,1797624447248,1797624477254,1797625047248);
INSERT INTO "outbox" VALUES(68,'msg_vgSV8LCQx4DlbN42Uar7oeqk','sms','sms codes',NULL,NULL,'+8619900000126','register_code',NULL,'sent',1,NULL,1797624447282,1797624477287,1797625047282);
INSERT INTO "outbox" VALUES(69,'msg_mOOIQNKT8WtlUWM0jTO80ZPx','sms','sms notices','8d7bf303801b5fa81ee63c55eeb13567',NULL,'+8619900000126','registered',NULL,'sent',1,NULL,1797624447313,1797624477318,NULL);
INSERT INTO "outbox" VALUES(70,'msg_j1tqCafe8Z88twFUh9FmgGX6','sms','sms codes','8d7bf303801b5fa81ee63c55eeb13567',NULL,'+8619900000126','change_contact_code',NULL,'sent',1,NULL,1797624447331,1797624477338,1797625047331);
INSERT INTO "outbox" VALUES(71,'msg_hSezJ1fpxJWumi1w6Hn1CvPn','sms','sms notices','60afc096b2af38ae5ef85777e3219e55',NULL,'+8619900000128','registered_by_partner',NULL,'sent',1,NULL,1797624447366,1797624477371,NULL);
INSERT INTO "outbox" VALUES(72,'msg_SZ1sqwrP1Q8pjpCDvLcxhVr2','sms','sms codes','60afc096b2af38ae5ef85777e3219e55',NULL,'+8619900000128','verify_code',NULL,'sent',1,NULL,1797624447385,1797624477391,1797625047385);
INSERT INTO "outbox" VALUES(73,'msg_wVskGaxlT7xhQiPYLbYAzchE','sms','sms codes',NULL,NULL,'+8619900000129','verify_code',NULL,'sent',1,NULL,1797624447416,1797624477422,1797625047416);
INSERT INTO "outbox" VALUES(74,'msg_mnxJZn5Qxrfb3PcoyP1M1YT4','sms','sms codes',NULL,NULL,'+8619900000130','verify_code',NULL,'sent',1,NULL,1797624447445,1797624477450,1797625047445);
INSERT INTO "outbox" VALUES(75,'msg_Co6WmoPuoHaW2hq6hE9v5fMl','sms','sms codes',NULL,NULL,'+8619900000131','register_code',NULL,'sent',1,NULL,1797624447478,1797624477485,1797625047478);
INSERT INTO "outbox" VALUES(76,'msg_6Ypler2g8gymRhvas9bxiQJS','sms','sms notices','442c10e0be45f698402d62e7fb1c778f',NULL,'+8619900000131','registered',NULL,'sent',1,NULL,1797624447512,1797624477520,NULL);
INSERT INTO "outbox" VALUES(77,'msg_r7X1wf28di6pN9cWrn4i5QLF','sms','sms codes',NULL,NULL,'+8619900000132','register_code',NULL,'sent',1,NULL,1797624447565,1797624477569,1797625047565);
INSERT INTO "outbox" VALUES(78,'msg_yT0CDoQzoKwQqcb1g0JGvb9X','sms','sms notices','0bc05bf4067be08ca40cef27e5c40d86',NULL,'+8619900000132','registered',NULL,'sent',1,NULL,1797624447596,1797624477605,NULL);
INSERT INTO "outbox" VALUES(79,'msg_zNIn22sHlf8oq7etwAj5hjZS','sms','sms notices','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'+8619900000134','registered_by_partner',NULL,'sent',1,NULL,1797624447617,1797624477623,NULL);
INSERT INTO "outbox" VALUES(80,'msg_ot6UwG3xRw2yDxUR0PQ2fDQ3','sms','sms codes','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'+8619900000134','sign_in_code',NULL,'sent',1,NULL,1797624447638,1797624477644,1797625047638);
INSERT INTO "outbox" VALUES(81,'msg_cLndguWH3fhim7AX8gFmUlHN','sms','sms notices','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'+8619900000134','account_opened',NULL,'sent',1,NULL,1797624447669,1797624477681,NULL);
INSERT INTO "outbox" VALUES(82,'msg_pXTeEcNOFCLB4PWg5d2HLMGp','sms','sms notices','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'+8619900000134','activated',NULL,'sent',1,NULL,1797624447688,1797624477693,NULL);
INSERT INTO "outbox" VALUES(83,'msg_52qfwmO3QONSNyuJ4q1vqDXg','sms','sms notices','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'+8619900000134','authorised',NULL,'sent',1,NULL,1797624447714,1797624477726,NULL);
INSERT INTO "outbox" VALUES(84,'msg_Oy13VsV3ZJbuzcoZzXqvvrvF','webhook','partner late','93e064d3d6bdedb4d18bcf94c9e8e08c','late','http://late.test/app/notify','opening_status','4a96a82c.5Ph+GHqmUsEc9upofAV6HF9pPqYmtxUOWSafQxt/bb/2hyNuyp5vWnlM2d9js+SaefUdl3ppmP7LjTvTCarr+cQx5S6iURKUAgsgDkagUwi/z//Asn4PgN+hAQslYUI7HRrRz8tOHHraHOKCTxdqGavN8C07kp9RusnVGPcLHmuJnTHr+UNwiq4wZbLNMbB0l8FZcpQTw4wvw40LuAnasHgpd6iSr+QU/JaCAojaJmqyUnNXBc2UgdMdDjY6FIC/rO8AUqNxYd1IKv799f+NwcbLXSjBtCQkvks/IQ==','queued',1,'HTTP 503',1797624447714,1797624452788,NULL);
INSERT INTO "outbox" VALUES(85,'msg_UMJwKNNBvPsjHISnJC9roN3H','sms','sms codes',NULL,NULL,'+8619900000135','register_code',NULL,'sent',1,NULL,1797624447735,1797624477743,1797625047735);
INSERT INTO "outbox" VALUES(86,'msg_9rG2jwot1xQhONuaSupaHwrW','sms','sms notices','6b0034397a50468e94919f1696e2ab51',NULL,'+8619900000135','registered',NULL,'sent',1,NULL,1797624447768,1797624477776,NULL);
INSERT INTO "outbox" VALUES(87,'msg_jI9jKSLsnXGNxHnDQ8P90VAO','logout','partner forum','6b0034397a50468e94919f1696e2ab51','forum','http://forum.test/app','logout','4a96a82c.hIU3osf5ra/7R3zpHZJhaeinTHbOdw6tVmRAbFxtFgVcC+IEr99WR2lAfgQBER2dOvHCfRYm1JFQRQh1btHU1s9z0UCplWAfkQ/+2MbH2YkM2IGxpPy7+iWkKnsTKZAs3fbpcfjl3km3AH/TLxs+ypdxDPeoqCME+2+IDE5/O5EOwPbf9kgfsr8xKsgnKffsoEPLV5t+SBXHlgXTgMLCAn/kjkU7UZ7vsh2YFIvSKFXqxXb8kJpaLIz9i2kkMcZKU7WTLar2MhfBlk7RS38NJrR3TT971DQxyhGnMCouqq35rAZpUdQUaMP3KsOBsvRXs71H9ptPauCrAhVbVZY1hQqQHNdyG8TbMFU1tgQX/NOxy2wDxIYfq/GYNjPrLMQdPtyhETmfocm12u23FvqPomPEsMp7GZNsJ9vWadoirnNYNek75eSuBu9jpgrdarO47m73pXBY0iEhGOTjVjonR/I+26HRaQeSlPsh4qw3K9iqaM1FO5xUEoi+ZnYyYdqlG8+E4taTPtJcp3plBR0=','queued',1,'HTTP 503',1797624447788,1797624452813,NULL);
INSERT INTO "outbox" VALUES(88,'msg_HVJsFoGNMJWg9ix6mLi1UGj5','sms','sms notices','b4539fd1fde122a2c32c8bd677d762dc',NULL,'+8619900000133','registered_by_partner','4a96a82c.vid6mivdBKS+7TUG7/sUWfx5fAjKoL1ZPIdkh/xtELYyf6onAaWEU+xn3Qb/6SAxRlhRn2LpdrzYOLnvA8260YlH9n0KrIUrEfXt41srM4AjZZ8OIurwDsZIxzdHZpimFzRGeaG+33Z0ZmzLTQ9M9LhyNJ7L5Ep+qVMjy8ICFZbt1LN5FcdQ','queued',1,'HTTP 503',1797624447795,1797624452832,NULL);
INSERT INTO "outbox" VALUES(89,'msg_XX6QBIY1tZPfl5oGwtuyt3QC','sms','sms notices','ccfc6cc6be8f361903840332d728bba0',NULL,'+8619900000136','registered_by_partner',NULL,'sent',1,NULL,1797624447806,1797624477810,NULL);
INSERT INTO "outbox" VALUES(90,'msg_92rRb8sFAYLNyc3OSaFIyRLB','sms','sms codes','ccfc6cc6be8f361903840332d728bba0',NULL,'+8619900000136','sign_in_code',NULL,'sent',1,NULL,1797624447825,1797624477832,1797625047825);
CREATE TABLE partner_links (
    partner_id TEXT NOT NULL REFERENCES partners,
    partner_user_id TEXT NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    account_shared BOOLEAN NOT NULL,
    notify_url TEXT,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (partner_id, partner_user_id),
    UNIQUE (uid, partner_id)
);
INSERT INTO "partner_links" VALUES('shop','unproven','84e645903c67a8cb187e2000d1d777ef',0,NULL,1797624446313);
INSERT INTO "partner_links" VALUES('shop','unproven_signed_in','0223bd5f92af0dee7a1f4d66cc732f88',0,NULL,1797624446323);
INSERT INTO "partner_links" VALUES('shop','authorised','00613a71b4475a575b098a23caaa8691',1,'http://shop.test/app/notify',1797624446392);
INSERT INTO "partner_links" VALUES('shop','closure_requested','40074467430a46e7cd00f2dc305c8528',1,'http://shop.test/app/notify',1797624446531);
INSERT INTO "partner_links" VALUES('shop','declined','8783d69305b88d98ececd813e2f148fa',0,'http://shop.test/app/notify',1797624446671);
INSERT INTO "partner_links" VALUES('shop','flow_begun','0b277596c997f7d9eaaa58e7103f1877',0,'http://shop.test/app/notify',1797624446747);
INSERT INTO "partner_links" VALUES('shop','half_done','12ccb8065958e36d351fde7ae40a6b05',1,'http://shop.test/app/notify',1797624446806);
INSERT INTO "partner_links" VALUES('shop','proving','60afc096b2af38ae5ef85777e3219e55',0,NULL,1797624447366);
INSERT INTO "partner_links" VALUES('late','unannounced','93e064d3d6bdedb4d18bcf94c9e8e08c',1,'http://late.test/app/notify',1797624447617);
INSERT INTO "partner_links" VALUES('shop','untold','b4539fd1fde122a2c32c8bd677d762dc',0,NULL,1797624447795);
INSERT INTO "partner_links" VALUES('shop','bank_pending','ccfc6cc6be8f361903840332d728bba0',0,'http://shop.test/app/notify',1797624447806);
CREATE TABLE partners (
    id TEXT PRIMARY KEY NOT NULL,
    name TEXT NOT NULL,
    apis TEXT NOT NULL,
    urls TEXT NOT NULL,
    sealed_secrets TEXT NOT NULL,
    disabled BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL
);
INSERT INTO "partners" VALUES('shop','SHOP Ltd','open','http://shop.test/app','4a96a82c.EXmPFZHo1NremYyen04zlmekuTRiBTpl550TKwpfjskoDPt9rvt56g4ZFPYv2hhZ8Mx6nPmQJVyyecbbmk0Wj+WtUbYhCBnsMacfw75bcEPCWQUxhSgncgxraLDKUSEHmbbXKjiz0owN9I8uRFUIoF4BOhoed/pT6qXgTksJO+K86hCjIzY0AkWVagDLuz5TCp3KyO9ikpT0jpy6nK4zMe3Z3r2FUhcREYUYryslNOmQ+g==',0,1797624443177);
INSERT INTO "partners" VALUES('late','LATE Ltd','open','http://late.test/app','4a96a82c.1jziBXS3jJcI232zqyFaw+XVgHzbLOuLAuayYsHbPSITmMVvozD7w/bqC7qNjJ031qLc5focLNkAwudPuvk/PwCDgWLGStuOsVX7tRmYRAH/hC834GSbZqhOYvFhOQstClnrn3yTA1t9cnC/2bZVLXazRSSU1qWV8XQ5+cJbd9tU2M8dNoZwytZFSIPoDTo115M4rh5mLNmhe04rLnls/vSs40E1uQe2Ot6HPwD+v/RrdA==',0,1797624443199);
INSERT INTO "partners" VALUES('cp','CP Ltd','member','http://cp.test/app','4a96a82c.635IvAa6PWp0jXFBWqx9H/Sxuoc0vRFiG5mJSe+D//voC82K4oD0iy7s06QLB+fSw/Gx4x2ruv6hXYkLTB6XrswA7qHpAq6aTvfW5fE737z3LuNE1AAkMjCs3ISbchdis6ECaKWd1Lrh5nxs14eLLFKE1oE3zQMuiPfwEeOll+Q02w9th4uTybwZkES00VacrKsptMDcp2eOyZ254DQJL2eyEK2YtVOStHLdHOz0FTbjvw==',0,1797624443225);
INSERT INTO "partners" VALUES('itou','ITOU Ltd','channel','http://itou.test/app','4a96a82c.9Jx645iVSUZueYmrB8K1ixer1DDQvteLYySe5xG8nGDylQS15lewUviE8aVBeEM/1BNO+/J9ENzUOEnG5IwClIWOwBTmavxRL9C77cafzJswA7O+tb7iz6uavZuwSNAWGkrGyHOe/WO+IYwTjx4R6SSiL29fgWDnakVQwRXOaTkIhOI0wrYI7lYhqYcV1LKi3RNbrUiejF9kXNLKxoNraFrVkNCK6prsJU1wwSJ/ucZR5Q==',0,1797624443249);
INSERT INTO "partners" VALUES('app','APP Ltd','wallet','http://app.test/app','4a96a82c.NFetkzmcSymuIT54hE63eexZf+cHJBvYD+9r62iFgPtFvkI3+a9fSKSFPOCYaT92mPKZ1jlFhncikYDHgtGmWnT5d3vZMkMRzG7FsxWbD7VFTK8bCw+GBvCRveadIJv3JWGN5+my4InwJX+TOnp9iwQ8VzRG+GUgqBzb5CTJb6YNvGedgGtfoMyNb1jypLjyUMxhvbNCwviepmKF4z0tHriJ0vZtBBGqe2eGyYR8D/zIBw==',0,1797624443273);
INSERT INTO "partners" VALUES('wiki','WIKI Ltd','sso','http://wiki.test/app','4a96a82c.tcHgI1d8bdvldpr+tttstoIKMVTvEjbQGEj7QfUpBO0wU6WBItiAZpkfXGQD5hwLQcvK2dQISIGsXmkNqeI8cedExwPGnszmqjUyg/sg4+IYIBYjvX8Otm6kV4heYa21H6zgxdlNfS9noN7cx59d7aL3IdzPtA6pU8Cy7zaONljSbp1wSiIUQgEh3F/iwKl+20hdhqN5r+Rr9EW6AqgpoUgZg3bMvuea1fyhQla9MRewkA==',0,1797624443293);
INSERT INTO "partners" VALUES('forum','FORUM Ltd','sso','http://forum.test/app','4a96a82c.SeMHNfrQQF9rPgqkE2BG3dZdOWG7UDYYs52YybzGPT8xlAlkGr7A7XyZwrPy0CDGjp0dS8H/EJKf5FtCh80TepGvmcdb0H7W0DxL/hcluMq7sg+iH1RRZ/HYSVe4arKDBbiMpape+zP13S1sSBc+qucz/sqTIX02MftPNf2PhxsPLZb1yli7K3B1v/rGmW+6mPdKvv4un2r2x2vGGM6y2ufPXqAa3folgXIhWRXmFeZRUA==',0,1797624443313);
INSERT INTO "partners" VALUES('rotated','ROTATED Ltd','channel','http://rotated.test/app','4a96a82c.qxVKbfXo1XD3Cq33e+7T1Pa85yNtu92FIC7Q45cKVZmXAZIO5Hz0ym4ZcKwIu1NTOUld9PDrqtqMdJhv3KkyR5GefuYZ32hx51WoQk5qjtK/eOmb3dEa7967+kvS1mJcHSV8VT4tZWuw3FVu6dAK21KrNLPFlUKD7wS4jAEZDN1vruEIUfx4dUdCLvMDw+wYLYnxQxE7WQJgZ7ZbQaKvveMwUWNcy8yBrktWl/dMO/bqqffE1QSJddx3RICjQbQgFfWZZScRZyLJ1lL3HnvnaaBfzf84IFA1jVu7jEFGruMH31NUo2TaA1Jb5RYaQuec7JWzMY1YhTr+oWBv2MpKcE9Kq5tjoXyT3gcHGmbA/kiwmFOAJhmue9MAcF8M43aPe4mdLJb2O6IwRuXtlJDV1yXh+9Vh8XAvY2q351cbpVa7',0,1797624443337);
INSERT INTO "partners" VALUES('disabled','DISABLED Ltd','channel','http://disabled.test/app','4a96a82c.aGnqpDc9vRTgWSfdWoRg48js0ZAuoTgWKS2KTtexfewe2iWxvWo24EgJjCQlBDqLZGfYqWWkdukkHXcn4hLtyVIz64vYYsgfXpOWOuAV6mX0b9ze+xO9UEoGLvAALvM5+AesE9dHcqjcc+LshvH1kQ5hseit7OmoldU9LCUzKbjHHcgjzhJLq31+HSuTV8TOaI2c5vMqK2i86hncgCerwjy6yOoybUz0gVSD18ThVykEeA==',1,1797624443357);
CREATE TABLE passwords (
    owner TEXT NOT NULL,
    kind TEXT NOT NULL,
    hash TEXT NOT NULL,
    stamp TEXT NOT NULL,
    PRIMARY KEY (owner, kind)
);
INSERT INTO "passwords" VALUES('staff:viewer','login','$argon2id$v=19$m=64,t=1,p=1$riCb+oCUMDWhkAb0MLZOjQ$LvJbDjNZDQxrEEacVAvA7wHP2XG0ZdO4LPiAjEODG8c','Yn651pxWNqwk');
INSERT INTO "passwords" VALUES('staff:support','login','$argon2id$v=19$m=64,t=1,p=1$MtBV9PuuPS9546KCbKiYTw$D5fJqxe8CALQb33d5qVZfRw7gZLgYd0I0knWR7J8+9U','KGyfWsqacpGH');
INSERT INTO "passwords" VALUES('staff:admin','login','$argon2id$v=19$m=64,t=1,p=1$tkCmIUH9SSOf/bcR/3ZYSw$ifw6PjR7Gnhoc0vBPGikh9udu5/Z0D4TE46gaQZLYDY','JIu9FI4w8skN');
INSERT INTO "passwords" VALUES('c3de074ffd6d1fe332711bdde6ef6295','login','old:4a96a82c.i3SU2pBkZA+2wkFB4zbOqkXKQ6Sqwjo7auApgRgJpVBA7/Qr+GU2wza08BkJ+RnICepJ63jn/UvyE1BFq22mN7OXfr2PWZcDdF0G76btALw6Gw==','Mf8uuF8L9Q0J');
INSERT INTO "passwords" VALUES('c3de074ffd6d1fe332711bdde6ef6295','payment','old:4a96a82c.Q+1yBhKDRiG9GNlgFtq7gEYTRlC+Hh4Heq3eXfBjg0dSW/aY9sDMzaqgrGzNVGHlzTtDpmvp/offSzMS3+R6Uq4cQ16mUjzL1zv53Wa6PT1imA==','GNF6ObsgMcgB');
INSERT INTO "passwords" VALUES('c3de71253bed9c8b162e63c5f93d43f8','login','old:4a96a82c.EOpgXbSvGwMiBNqVxyc4UAetMe74bDtX76wkBPg5q83LzBoR8qEDjloYW5DvraqNJ6VMQm1yVnTZCiQnAEG6ZAdmlMSa+H9Kcjg3DytILkueOvkKBJPa7hFY/oqqLrcFUkT7u9tzDh5rVBch3X+xlEA=','yd3GTTSmHPht');
INSERT INTO "passwords" VALUES('be06ab8ea66e31384de3a75ea60dd5b8','login','$argon2id$v=19$m=64,t=1,p=1$dL07G+fyEctle/jugZwKUA$zk+HR1IuaZpotra7GPEAO3DMwK5EgcpuC02gjtd4jMY','jLVWuqMqIxJ6');
INSERT INTO "passwords" VALUES('f52b0011193e61d1812530f30f08424d','login','$argon2id$v=19$m=64,t=1,p=1$0+hmxWvmP4qGbg2f1u22Vg$53WfIu9XLIW/H5VGw3SaZEzq6FTLh6JOZhgvmNIQjbs','GdhOwLqdHHpd');
INSERT INTO "passwords" VALUES('f52b0011193e61d1812530f30f08424d','payment','$argon2id$v=19$m=64,t=1,p=1$sYTZ6EOqgsojMDHG+e/UAw$yEC2w9zxHB4Xzmpnsh/D9/4wrizJgq2BvEBQR6S3lbs','M7HBwiljC9Yt');
INSERT INTO "passwords" VALUES('bf789a5559d98d2b053d3acbdf07bd2f','login','$argon2id$v=19$m=64,t=1,p=1$YmB8RlleH4YjebRkuARmeg$Z+1BZJ4z61nDadXo5Yc/98E9ano78ibo+0QHi4Q9wu0','FX6T0yhs0WQ4');
INSERT INTO "passwords" VALUES('042e65e5619b536ede6cfafc0ebd1efb','login','$argon2id$v=19$m=64,t=1,p=1$wCySwPYfOgm0Fi93VyVLgQ$277b9VVuHVkEdRIO0y7hA/qcV6sVHVfSuFHpMQaLqtg','QbyjC6hTnDky');
INSERT INTO "passwords" VALUES('042e65e5619b536ede6cfafc0ebd1efb','payment','$argon2id$v=19$m=64,t=1,p=1$T5lhBtJZrXpbPd1AknyYWw$HscJyKNNJk618qz3H3deWnsJ2WX8IiwCYiGVwGSrdGw','rkenVRDw3f64');
INSERT INTO "passwords" VALUES('7c872bac488df28521aa1f419414d9c3','login','$argon2id$v=19$m=64,t=1,p=1$WBsRIxWfTbzyKTVcA7N9hQ$DBvwGeFjwIhOn0A/i4+rmD1l5iPawT4Fq5zceb2eheM','GbjAy3P87t3d');
INSERT INTO "passwords" VALUES('7c872bac488df28521aa1f419414d9c3','payment','$argon2id$v=19$m=64,t=1,p=1$otsbz9Z1IIDu5luSCfHK8A$7XR8x10ht7gQHeB3ClraEBK0tDJ3cy+gxM9fxA6jy0k','li3n1ih68QSf');
INSERT INTO "passwords" VALUES('e09f0db9ac0cc2409c8fd29da7c7f798','login','$argon2id$v=19$m=64,t=1,p=1$AZEQaFXgMzsx/xwviBY5Dg$vmNxtro+0VCxluQ7WdesgmgXuYw1J4YpjJfZJ15hfAg','dndWvmSrgY5I');
INSERT INTO "passwords" VALUES('e09f0db9ac0cc2409c8fd29da7c7f798','payment','$argon2id$v=19$m=64,t=1,p=1$MAlUEYs7rp8Q7YoAV/6k5A$mh8+yD53XD9sh3rvfk1+qa9z9siOKYuvrPvqafnAKuA','EDkcJ4iu8umd');
INSERT INTO "passwords" VALUES('48734fda3748254cbc6c77a6d1a1b78c','login','$argon2id$v=19$m=64,t=1,p=1$6ztQy/MRnXCB3o8Rn8qswA$TCcVcHx6YysfoKSjkaDmZFhYQWh3a0i5TEeW5GlUkeE','9nyhuSuS17gk');
INSERT INTO "passwords" VALUES('48734fda3748254cbc6c77a6d1a1b78c','payment','$argon2id$v=19$m=64,t=1,p=1$mVXtW2szY6wV147gRD96Kw$zM7ch9MBYiUdkyfvkzdH5LOQAEcttzVgVW7vrex8KKo','KBFJWylC9zxe');
INSERT INTO "passwords" VALUES('84e645903c67a8cb187e2000d1d777ef','login','$argon2id$v=19$m=64,t=1,p=1$tjngf2Y4oQSDUVnKioAKIw$JchEcRHvdJGRFpDTW6GShMqRlvvbW+RWx0nw2iFifYs','sN3I2VThifHn');
INSERT INTO "passwords" VALUES('0223bd5f92af0dee7a1f4d66cc732f88','login','$argon2id$v=19$m=64,t=1,p=1$3h3GgUyuxrqsiwo1FJFM3A$4qelbRwc7EG/c0dD2enpTzDBlZGpTZwI+bmGpGX33xc','6N6xObfhzMV0');
INSERT INTO "passwords" VALUES('77dd75d51f2623047bdf594d750a302d','login','$argon2id$v=19$m=64,t=1,p=1$0IgolNCR7NVTfNQOYk3uFw$jVsEDJ+rOFqiXCnmo1jc4Zyyi9fQwr5hAUUNtHgfxEg','8awhBvXkoEh4');
INSERT INTO "passwords" VALUES('dfc7e3db6f8180c54bc1309504b7e43b','login','$argon2id$v=19$m=64,t=1,p=1$UiMc1nUCs1Gdc3vqyr2d9g$M9ACEZUp+Hj/zYAXZC3GLY4e4foFFeCtwgiAz/t7K9k','fEAVD64cW9NI');
INSERT INTO "passwords" VALUES('dfc7e3db6f8180c54bc1309504b7e43b','payment','$argon2id$v=19$m=64,t=1,p=1$w7FhQJRX77SL9trrxEip4Q$p64BfGRp/bwhLAmM8RkCilMmj4XxNORS1LtmQxM9a/0','tGaXBMHzEXHG');
INSERT INTO "passwords" VALUES('80745763071','login','$argon2id$v=19$m=64,t=1,p=1$UiMc1nUCs1Gdc3vqyr2d9g$M9ACEZUp+Hj/zYAXZC3GLY4e4foFFeCtwgiAz/t7K9k','mBRHCYF9nmsj');
INSERT INTO "passwords" VALUES('80745763071','payment','$argon2id$v=19$m=64,t=1,p=1$w7FhQJRX77SL9trrxEip4Q$p64BfGRp/bwhLAmM8RkCilMmj4XxNORS1LtmQxM9a/0','c8tNdmZDsCTC');
INSERT INTO "passwords" VALUES('00613a71b4475a575b098a23caaa8691','login','$argon2id$v=19$m=64,t=1,p=1$cBMlBpSGxHdFcpKA1/enFw$kq16zNbuXNCCvPFUN9AsvNvZBXXF1oh7/Uf1gOCnK28','vw2aBO4G3qV9');
INSERT INTO "passwords" VALUES('00613a71b4475a575b098a23caaa8691','payment','$argon2id$v=19$m=64,t=1,p=1$LnA9I1speXvvoYqag9sJUA$iqX3+k63RyshBJ8G++ehud/mmjVGYkoBxgkp0I/buDk','c9baN3Me6uRI');
INSERT INTO "passwords" VALUES('40074467430a46e7cd00f2dc305c8528','login','$argon2id$v=19$m=64,t=1,p=1$l6TVa12A92znAGqb9GiwxQ$pPMbPCa8kDN4coRa6kdrpglSidCwqntHEr7KbY3lp2o','YiCicH5XXg2F');
INSERT INTO "passwords" VALUES('40074467430a46e7cd00f2dc305c8528','payment','$argon2id$v=19$m=64,t=1,p=1$vV8e1+w2EAeVrlAInb9xyg$GwBY1TtbU2WoSCe1NwjqmKMtCJvJSKS4DQg0z6UsC6c','yABG1iiHI4qy');
INSERT INTO "passwords" VALUES('8783d69305b88d98ececd813e2f148fa','login','$argon2id$v=19$m=64,t=1,p=1$iy5eZQC3orM2pTuhS4wRkQ$8Bz4qPVhOMzKwToVHKeC7inTrlexwwPnaCcF2/4Z5hM','TGiZPgOjtKn5');
INSERT INTO "passwords" VALUES('0b277596c997f7d9eaaa58e7103f1877','login','$argon2id$v=19$m=64,t=1,p=1$T59PX7dlkWX9KQq4Tt6ULw$yAn1fMlfhEpPkkvEbbibTj1RnUjc2khJjLQrXhKsckg','ThXdvUAJEdrV');
INSERT INTO "passwords" VALUES('12ccb8065958e36d351fde7ae40a6b05','login','$argon2id$v=19$m=64,t=1,p=1$Mb3sp1qnUQjI0hQbiCgTAg$mjDPm5JUfdSSwBp+w0cyZi0v6o10A7h2uwrlO4bE6Bc','N4JqZxz1Z8Zl');
INSERT INTO "passwords" VALUES('8afbce0754c5948c2a93139223d695ae','login','$argon2id$v=19$m=64,t=1,p=1$/ZpKi5A3YmUgmLHHJRuxZg$Id/X9RvT7k08cqEj86c5KGpYomHjT/Q83nhGZfX/Ny0','gXrsBR0fobQK');
INSERT INTO "passwords" VALUES('8c4636b3c09c872a991221811e93b73e','login','$argon2id$v=19$m=64,t=1,p=1$QrXhFelgABxy6E6/DUvOyw$IsPlSwrNr5F830v0wxhver34R2MsCCCuZx1hehzdxuw','jPcpzbi0syjP');
INSERT INTO "passwords" VALUES('12a7feb9754cbb30cfd8339bdc171ef5','login','$argon2id$v=19$m=64,t=1,p=1$VOD8UK0yqXUWiVBvD9VSWA$zVWaAsvcQNXsmSUa9/x3wJApQt1Oq9tWBx7UIk2mbqQ','olNIcimesWmA');
INSERT INTO "passwords" VALUES('7c407bef9d3cde7cda8b5736a177c53e','login','$argon2id$v=19$m=64,t=1,p=1$k7v+5mBsJqoPL8gWaXnu+Q$VbbFc+hcJu/mg0R7HEEPQKhQnzDQ4GsoSrcxo/3NR80','EVgg10c7NbGi');
INSERT INTO "passwords" VALUES('ec916bb9eedcf581ab005b89ea41c380','login','$argon2id$v=19$m=64,t=1,p=1$jtVqoRCkaQduSyuScjYUWA$5gIHh6FAkJa4JTPl6U+3DB+M0FVh94NxbbEC0iCWICk','hyWbiLkTOuMw');
INSERT INTO "passwords" VALUES('ec916bb9eedcf581ab005b89ea41c380','payment','$argon2id$v=19$m=64,t=1,p=1$qlPr/pq3ZwXfLg/+CHCNTQ$7U4GZ6mTCZ54Rj4WJ7Z1TuTy2WJ44rUb9fnfx3QbzSk','c2H6X4XpetPW');
INSERT INTO "passwords" VALUES('8d7bf303801b5fa81ee63c55eeb13567','login','$argon2id$v=19$m=64,t=1,p=1$4XUaGZtVhnW7Ojyixt6/MA$9+K5+hOzCk8+Z6VGCBL+QJKKIVFT6pkXeZzwHqLIOA4','QWGRAnzMtNsA');
INSERT INTO "passwords" VALUES('60afc096b2af38ae5ef85777e3219e55','login','$argon2id$v=19$m=64,t=1,p=1$9ZBFS0/9ep4296VTFcKglQ$eMr1nWxq9cpFsFVgdxGJ6hHz3hruANsioj17ETu4+jc','XTEbkUCPNFCn');
INSERT INTO "passwords" VALUES('442c10e0be45f698402d62e7fb1c778f','login','$argon2id$v=19$m=64,t=1,p=1$zLaRFif6n3UkeSAyfpf5Yw$e53Bp/8OORud9mQFWEjtcgHKOvjVwN+9Uo1dvNlrKn8','AaxaCYTGIkJ7');
INSERT INTO "passwords" VALUES('0bc05bf4067be08ca40cef27e5c40d86','login','$argon2id$v=19$m=64,t=1,p=1$ioHegU/l91WTGR9ro2XGQA$VuSp9+LWevmyixzw8RAMAuP3rTemx/nSMEFdcFZzHqI','XSNSFWA9MMZk');
INSERT INTO "passwords" VALUES('93e064d3d6bdedb4d18bcf94c9e8e08c','login','$argon2id$v=19$m=64,t=1,p=1$eRGT2BG24CbfOTIEu+pkyw$aMuXdrr4qkXbn3JGpduSOd6WmmplfMhlDzj/vluRjwY','ITXS2XZ1fo9e');
INSERT INTO "passwords" VALUES('93e064d3d6bdedb4d18bcf94c9e8e08c','payment','$argon2id$v=19$m=64,t=1,p=1$nB6q7pl4KVtKAa9Qjn4ERw$9DfjWS/mQ6yQUuMPWlXZJdf9wRZKZ423FfGgg5Xk+TA','EPuXydtgS4Ae');
INSERT INTO "passwords" VALUES('6b0034397a50468e94919f1696e2ab51','login','$argon2id$v=19$m=64,t=1,p=1$cUsUXKbQdOTDko9DctRNuQ$VgkHa+/axY9b3HG7wbr4vtHTsuwIYoI65IW3uu2LJ78','psUCpgSK9xAZ');
INSERT INTO "passwords" VALUES('b4539fd1fde122a2c32c8bd677d762dc','login','$argon2id$v=19$m=64,t=1,p=1$c/rtkPWVdNAyGEj5kNoQAg$qHCs9X1ac9e0NhszU9fhlkXrFY2kvMBbKJcaALMwr3c','14xXip1hF66d');
INSERT INTO "passwords" VALUES('ccfc6cc6be8f361903840332d728bba0','login','$argon2id$v=19$m=64,t=1,p=1$YGivLGLBmpoabEna7fyl8Q$4LqLvINycVcv36f2UzAY+ssdQnj6Hil6ahkQ1ds9abk','Jh9PQN16rsgP');
CREATE TABLE sandbox_bank (
    idempotency_key TEXT PRIMARY KEY NOT NULL,
    kind TEXT NOT NULL,
    outcome TEXT NOT NULL
);
INSERT INTO "sandbox_bank" VALUES('ed969c49c20df7742a4fb57fd56360b9','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('b8f4b06d634b61ba8eda8286fddd5b21','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('66775d4940640c2fc645968aa352a41b','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('a988e55c1ac87aa21c6afce86885b4fc','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('78add46f628687c168f8784a33078027','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('d80f15c108ff6eef39cd7b6cd8a805ec','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('1337d800307f7242691c3634c8e2e041','open','{"Declined":"card_declined"}');
INSERT INTO "sandbox_bank" VALUES('363b298358932db795b1a55a39a9086c','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('4103997db8309df7ce2daf332c5af7e6','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('8ea7e99052cff9f3b8c6f55ca0850fcd','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('fba83a86b3e73412dc715c66e78f303d','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('a442536f7811fa728004612af273d2e1','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
CREATE TABLE sessions (
    id TEXT PRIMARY KEY NOT NULL,
    token_hash TEXT NOT NULL UNIQUE,
    uid TEXT NOT NULL REFERENCES users,
    app_id TEXT,
    method TEXT NOT NULL,
    address TEXT,
    user_agent TEXT,
    created_at BIGINT NOT NULL,
    last_used_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "sessions" VALUES('b50b682f67417f40108a214151de53fe','9d0d6f6e88faff2583af89650a37d022a6608fb6','be06ab8ea66e31384de3a75ea60dd5b8',NULL,'code','127.0.0.1',NULL,1797624445734,1797624445734,1797625045734);
INSERT INTO "sessions" VALUES('e656ec0d556dc33d0996f5ddbd78b488','77f422349ebebf6e3a9a3bb3c527a683fe34e292','f52b0011193e61d1812530f30f08424d',NULL,'code','127.0.0.1',NULL,1797624445785,1797624445785,1797625045785);
INSERT INTO "sessions" VALUES('523d6df2cda01196fd2a435aaee1b34c','be3b24e0d875efa37de43d50f4c21f235e212414','bf789a5559d98d2b053d3acbdf07bd2f',NULL,'code','127.0.0.1',NULL,1797624445900,1797624445900,1797625045900);
INSERT INTO "sessions" VALUES('26a2d56c4fc2f6e59796a61ecfe0ee67','83711e1637e2fc4e525e3e1e5caabd87b1323e6a','48734fda3748254cbc6c77a6d1a1b78c',NULL,'code','127.0.0.1',NULL,1797624446269,1797624446269,1797625046269);
INSERT INTO "sessions" VALUES('b377cd88ba3966d1b367e4baaf52df9c','fd444b847ba48fadb6ca733df2a10b0f0c41152a','0223bd5f92af0dee7a1f4d66cc732f88',NULL,'password','127.0.0.1',NULL,1797624446335,1797624446335,1797625046335);
INSERT INTO "sessions" VALUES('d38c7c0f81a2241f004797f50b139e70','e4f21619c3bab1c969ff3b26ce066661ae7fd067','00613a71b4475a575b098a23caaa8691',NULL,'code','127.0.0.1',NULL,1797624446423,1797624446423,1797625046423);
INSERT INTO "sessions" VALUES('b9631ecc9e1d428079d8625c0538ad80','aa5bc097403cb8772b5dd4fd21e414a6aa9b64b3','40074467430a46e7cd00f2dc305c8528',NULL,'code','127.0.0.1',NULL,1797624446581,1797624446581,1797625046581);
INSERT INTO "sessions" VALUES('593eef49317be1e8438ef9208907bf42','09f9ef222cf1ced58e6b9ca526ee3ba3bcabcfd3','8783d69305b88d98ececd813e2f148fa',NULL,'code','127.0.0.1',NULL,1797624446718,1797624446718,1797625046718);
INSERT INTO "sessions" VALUES('c454a32fbe065d3d0f68fdbc1ed1d3ab','de2a0f87995c367d2942c48cb2ec5aae87f64211','0b277596c997f7d9eaaa58e7103f1877',NULL,'code','127.0.0.1',NULL,1797624446797,1797624446797,1797625046797);
INSERT INTO "sessions" VALUES('8e7e57db14404c8c5e4437698b9d5489','9ab076179bbe7888186b4026d02342a3b5533023','12ccb8065958e36d351fde7ae40a6b05',NULL,'code','127.0.0.1',NULL,1797624446853,1797624446853,1797625046853);
INSERT INTO "sessions" VALUES('10e43247b8b7900cba4866177d3c2714','3e9dde8d117a319d638b47b779cfc4c56a686f02','8afbce0754c5948c2a93139223d695ae',NULL,'code','127.0.0.1',NULL,1797624446928,1797624446928,1797625046928);
INSERT INTO "sessions" VALUES('c19ffa37ae915c34f21e3b453a54c207','acf670525aafe0d18d5923a0ccd9ee0e4e089dc5','8c4636b3c09c872a991221811e93b73e',NULL,'code','127.0.0.1',NULL,1797624446986,1797624446986,1797625046986);
INSERT INTO "sessions" VALUES('9da0af74875ff37c5cf0b92fa287b814','96e593cfed587a4a89730ad1d6fbb810376a02c4','12a7feb9754cbb30cfd8339bdc171ef5',NULL,'code','127.0.0.1',NULL,1797624447073,1797624447073,1797625047073);
INSERT INTO "sessions" VALUES('1d645f43a164859575f32c28e8541c1e','a37df51d604f9d41d1efc6c66a5b4481c523e15d','7c407bef9d3cde7cda8b5736a177c53e',NULL,'code','127.0.0.1',NULL,1797624447137,1797624447137,1797625047137);
INSERT INTO "sessions" VALUES('cce1fd05ed1bb45cbde7564ea431b89b','d33bd7a7f041f69403eda11a7d9e8a7d87e03683','ec916bb9eedcf581ab005b89ea41c380',NULL,'code','127.0.0.1',NULL,1797624447221,1797624447221,1797625047221);
INSERT INTO "sessions" VALUES('d39bff04741a4508758d352d23d4abd9','b2356074fd622bff793a0649e11801682bc0d789','8d7bf303801b5fa81ee63c55eeb13567',NULL,'code','127.0.0.1',NULL,1797624447313,1797624447313,1797625047313);
INSERT INTO "sessions" VALUES('cdb2ddad9d6e74f09eeab5bb046604bc','3d1b545e00e8001aa4e8680af3bc3148c0e217f1','60afc096b2af38ae5ef85777e3219e55',NULL,'password','127.0.0.1',NULL,1797624447380,1797624447380,1797625047380);
INSERT INTO "sessions" VALUES('67f0478f00fb7a67473c59a03618f700','926ea7da4d88d4802a96032d568d064fdb9245f3','442c10e0be45f698402d62e7fb1c778f',NULL,'code','127.0.0.1',NULL,1797624447512,1797624447512,1797625047512);
INSERT INTO "sessions" VALUES('5f9b9acfd0606b294859258a2dbb6cf5','e57f6fcf63f67b2d51c1be257a0a7a98d7c09855','f52b0011193e61d1812530f30f08424d','app','password','127.0.0.1',NULL,1797624447552,1797624447552,1798229247552);
INSERT INTO "sessions" VALUES('f2187cd77326390c27dcf4ca97a8484e','678a046aefde996907ea95c2df0c3dddf76c44fb','f52b0011193e61d1812530f30f08424d',NULL,'password','127.0.0.1',NULL,1797624447554,1797624447554,1797625047554);
INSERT INTO "sessions" VALUES('122162ee2f95688bce1423d745fde90b','12e6f413a6690af0dcdb1955d62b8b8b3d2d8ea1','0bc05bf4067be08ca40cef27e5c40d86',NULL,'code','127.0.0.1',NULL,1797624447596,1797624447596,1797625047596);
INSERT INTO "sessions" VALUES('13b78f21603628d6d775492f6ccc8d72','51d147595565323b42558f7257462a22d901b3ff','93e064d3d6bdedb4d18bcf94c9e8e08c',NULL,'code','127.0.0.1',NULL,1797624447653,1797624447653,1797625047653);
INSERT INTO "sessions" VALUES('5dcbefd6a1c8d26df0aa8ca7dc3f56e0','98673f2f32f5efbe182cf29e1d52a1e3f32c78a8','ccfc6cc6be8f361903840332d728bba0',NULL,'code','127.0.0.1',NULL,1797624447860,1797624447860,1797625047860);
CREATE TABLE staff (
    name TEXT PRIMARY KEY NOT NULL,
    role TEXT NOT NULL,
    disabled BOOLEAN NOT NULL,
    sealed_factor TEXT,
    created_at BIGINT NOT NULL
);
INSERT INTO "staff" VALUES('viewer','viewer',0,NULL,1797624445051);
INSERT INTO "staff" VALUES('support','support',0,'4a96a82c.9YhyAusPkXFX8xBrHo1frtMq11h+llqAQAOE+u5+gyKDJ8HBj/3XtM0vu3iIbbQVxxQQrr5HSAiTAegABq/bkQ5hD66PFZvzYake+hXRzFSf/e/QJRFT5jS4NKzEhUVeat+qwLif7z7EW5kVRw85ENKRDyK0Ao0HNN0mrkC4ZkBn2hSPCcF1HsNMtlFwNgzAbwbavY+UhOMvnTOl8yFmdCbZIv91TPw7xN/293AXt7EoAuvLigPEV23nwtwLWayIr8N1TOOO79qoq/3i0jiRMrE03prjdsEjRue4CNyhvRLlno3Nj+F2tQznuqa/cLftg837feACqFyQrF+QzD0lCvFqpSphCQyw6tm1CHcgYVS0MDPyrObdRN7Xy7yxnBQoJ9t+7V0T80nQD0uQxAFA2vly8t+beVhJ7slpmmKrHwhFUiKOBrGc+KE1EZCc/sBZzQIxJaj/vuQp8b+hXWWzGG9NVov9JtDoq9MMFLQHrkaPQRdaMsFFOTJ6zt1ED8FsUuwOp3r0T8RCkfFDyKroAdpo07VMSiHzPzQlcTQXUPCX1QuD29lDq61IGws0W77EAnFKrE+/aodbp2IZynp5nJVSECdHW8F0F1+TtX3WdrtenIVgLingNEFmGkE4J5B9tO/+EqGyfwPpKKh/l/6zjj8kxs4BcgAVIJbJd0ucoa8TFchvtsaFK4oM4CKlPix9dVen80MRPLhUTg+UXDueDPs8a6JbDDM+Ae2MM5Qr838maVsW1XYxTNTh5M5j0UQ35TEx0eDUsCwp6vb1szC9J2N9PyKMa8ATdg==',1797624445253);
INSERT INTO "staff" VALUES('admin','admin',0,'4a96a82c.BJxzsh24LVEdbl98YjY53FSLKEL3lGYY/xpJ9utC/InjbJAYbNl4pL8wCIXTaDON4z47C2oKrQ8CY1NpKt4cYNHYIwZpY9N4qBlMZ88jOiSM4MGgEiiGWEhxP6bCCbniOQTbs1giMsnl/ALJh/JV+Mnrcfkl9Wc9i+1bP4NMx0P417XS3BlEhTY6C/BJfFIi/AbJuoRHOTY1llSzUnQnWAFEV7K3b4puZjtEwcSgrSmQpimd0bb6ZhM1mNE43UMAv056I0cEPKVt3BJTnVOlpq8sBz+rCs/vwoUXOVrxnycmza7OXGfUlpDRd7THO8laBwEyYr2Ji4MFwNGOn5AUN+db/Mwd6ZZi4W3WyywnFcCrKb1d4tQWbSVGMrmI32Ylbz/vWMRgxO1rs7jA/9+2k4yH8z5B1E/g9jxjnPQM/NSOcJdB514cYkW1Tw4a6o+EbdtdWjk3c31jvR2q4XXsbCCsSSAFlcCTSmNjv+2jXm86BYl2gw18dnITZSQR1Zuhl1zIf94whQqqsNqEJRnEcnrYWlG6hwFeYLAXnvwNoAKtXQEX5NTqCtsMzpILeosoPFH7EwQ3vynopPl9gR6CQQg/ybguUrbajk6Hov5T4OfxAu1LjXtzyM0ql30kW9VPtBZ1dbEd+bcntLR8sK9WMv3K2EBUYymuDd2mm6xN0DohJdLBQEAu/fR56Z3EiKJYyPgbCtbzsT4AIw8w/F5PnDhkA38k3xO6BrkKJFRuEp/i5TJrm50N96m1YxzzDIMQV+EqMQ33snA5dszK1AEF3j70hkPclWl6',1797624445393);
CREATE TABLE staff_sessions (
    token_hash TEXT PRIMARY KEY NOT NULL,
    name TEXT NOT NULL REFERENCES staff,
    sealed_secret TEXT,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "staff_sessions" VALUES('5196cb50b6401d020bd764c250c4164bbef3b0b1','viewer','4a96a82c.pDRPWaQENf8mkKt1RmEuUcytXjjPjbejEOT8OvfmFdTGE2iruS5dTnAXulmX+X2DA89SuzocFFDjfcZokrb2sD5SDmgoy2buUXmWXnI5891tTbMBHcVNMqi/brN2GU2xbbLr9S4554aDrqDWJhEfvxxE',1797624445072,1797626245072);
INSERT INTO "staff_sessions" VALUES('620c9c7f15f6747faf6189e41914db6f1daaad96','support',NULL,1797624445287,1797626245287);
INSERT INTO "staff_sessions" VALUES('8b4f6c30f0ee217b8546e6220b6c7b071a055f0b','admin',NULL,1797624445419,1797626245419);
CREATE TABLE subscriptions (
    owner TEXT NOT NULL,
    service TEXT NOT NULL,
    PRIMARY KEY (owner, service)
);
INSERT INTO "subscriptions" VALUES('dfc7e3db6f8180c54bc1309504b7e43b','loans');
INSERT INTO "subscriptions" VALUES('80745763071','custody');
INSERT INTO "subscriptions" VALUES('80745763071','escrow');
CREATE TABLE tickets (
    ticket_hash TEXT PRIMARY KEY NOT NULL,
    session_id TEXT NOT NULL,
    uid TEXT NOT NULL,
    partner_id TEXT NOT NULL,
    service TEXT NOT NULL,
    from_password BOOLEAN NOT NULL,
    sealed_ticket TEXT,
    expires_at BIGINT NOT NULL
);
INSERT INTO "tickets" VALUES('419b5f9f626ec4fd4b5487f6267c3ee1949320eb','122162ee2f95688bce1423d745fde90b','0bc05bf4067be08ca40cef27e5c40d86','wiki','http://wiki.test/app',0,'4a96a82c.+kCpIjNQvPtKQgoaRuI0c++PHQqa76oqQz+VuwJAqQjC9j9oraiZd5KNGBZvPNd1htToTEZr9ZrdE9wZhXkytFalcwlaN/bHdOw=',1797667647596);
INSERT INTO "tickets" VALUES('76db25fc0cedf29e3959a2fbd9ebcb36d68a229c','122162ee2f95688bce1423d745fde90b','0bc05bf4067be08ca40cef27e5c40d86','wiki','http://wiki.test/app',0,NULL,1797624507613);
CREATE TABLE uploads (
    id TEXT PRIMARY KEY NOT NULL,
    sealed_file BLOB NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "uploads" VALUES('125253adca09a66604cd6809caceb8fc',X'BB7093A36972B01A0C197D82FA57F7276C22FC11F0F9B1D47C5A347553BDF17D14F1830F409ECAC7858D8980A6EB68D5CAD3CAA6A1B780271A3A119A1E60451518045525D8320EDB215D5E',1797628045430);
CREATE TABLE users (
    uid TEXT PRIMARY KEY NOT NULL,
    user_no TEXT NOT NULL UNIQUE,
    status TEXT NOT NULL,
    standing TEXT NOT NULL,
    locked BOOLEAN NOT NULL,
    funds_stopped BOOLEAN NOT NULL,
    nickname TEXT,
    address TEXT,
    avatar_url TEXT,
    language TEXT NOT NULL,
    source TEXT NOT NULL,
    device TEXT,
    referrer_uid TEXT,
    sales_no TEXT,
    sales_bound_at BIGINT,
    customer_no TEXT REFERENCES customers,
    sealed_pending_identity TEXT,
    pending_name_index TEXT,
    security_mobile TEXT,
    security_email TEXT,
    pending_email TEXT,
    terms_version TEXT,
    terms_accepted_at BIGINT,
    created_at BIGINT NOT NULL,
    activated_at BIGINT,
    closure_requested_at BIGINT,
    import_hash TEXT
);
INSERT INTO "users" VALUES('c3de074ffd6d1fe332711bdde6ef6295','44919229627','active','normal',0,0,NULL,NULL,NULL,'zh-CN','0000',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624445481,1797624445481,NULL,'b24a36181359fb0c9bc9');
INSERT INTO "users" VALUES('c3de71253bed9c8b162e63c5f93d43f8','78482524652','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','0000',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624445481,NULL,NULL,'068f3c66f8685a5c542a');
INSERT INTO "users" VALUES('be06ab8ea66e31384de3a75ea60dd5b8','50588727685','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624445734,1797624445734,NULL,NULL,NULL);
INSERT INTO "users" VALUES('f52b0011193e61d1812530f30f08424d','20129533308','active','normal',0,0,'小测','示例路 1 号','/avatars/f52b0011193e61d1812530f30f08424d/842b46d30b189c4557dac4dc6245b077938048ff.jpg','en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624445785,1797624445785,1797624445803,NULL,NULL);
INSERT INTO "users" VALUES('bf789a5559d98d2b053d3acbdf07bd2f','40859695483','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,'C521094698849004',NULL,NULL,NULL,NULL,NULL,'1',1797624445900,1797624445900,NULL,NULL,NULL);
INSERT INTO "users" VALUES('5ec9f9907899e1cdfdc2593123c8a6b1','48433512074','pre_opened','closed',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624445963,1797624445963,NULL,NULL,NULL);
INSERT INTO "users" VALUES('042e65e5619b536ede6cfafc0ebd1efb','98361981563','active','disabled',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624446028,1797624446028,1797624446047,NULL,NULL);
INSERT INTO "users" VALUES('7c872bac488df28521aa1f419414d9c3','91961879643','active','blacklisted',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624446114,1797624446114,1797624446132,NULL,NULL);
INSERT INTO "users" VALUES('e09f0db9ac0cc2409c8fd29da7c7f798','14876450572','active','normal',1,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624446199,1797624446199,1797624446221,NULL,NULL);
INSERT INTO "users" VALUES('48734fda3748254cbc6c77a6d1a1b78c','22804107516','active','normal',0,1,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624446269,1797624446269,1797624446287,NULL,NULL);
INSERT INTO "users" VALUES('84e645903c67a8cb187e2000d1d777ef','76968595812','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624446313,NULL,NULL,NULL);
INSERT INTO "users" VALUES('0223bd5f92af0dee7a1f4d66cc732f88','24435633813','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624446323,NULL,NULL,NULL);
INSERT INTO "users" VALUES('77dd75d51f2623047bdf594d750a302d','52976535994','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','itou','IOS','f52b0011193e61d1812530f30f08424d','S7',1797624446341,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624446341,NULL,NULL,NULL);
INSERT INTO "users" VALUES('dfc7e3db6f8180c54bc1309504b7e43b','11987775376','active','normal',0,0,NULL,NULL,NULL,'zh-CN','cp',NULL,NULL,NULL,NULL,NULL,'4a96a82c.luJC8tNjt3rcSa+MidqdtHWDLypRfUsz8O/VLRgFZaH1Wj0/gji5+phfvWOIU7pKp+LITQ4AaeapUNv2yjpDGJidK6sQeKTXlUt0ZL7kxVKoaln37mPhg1DnK2BoQ9dJRVn7YQAvh5nTXm8TBIdmZ6sMMUKrE9kN+a/whkvfggFsEsAx1A==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6',NULL,'security@example.com',NULL,NULL,NULL,1797624446381,1797624446381,NULL,NULL);
INSERT INTO "users" VALUES('00613a71b4475a575b098a23caaa8691','92370763905','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C426206345847873',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624446392,1797624446454,NULL,NULL);
INSERT INTO "users" VALUES('40074467430a46e7cd00f2dc305c8528','32439520256','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C530520472593070',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624446531,1797624446624,1797624446663,NULL);
INSERT INTO "users" VALUES('8783d69305b88d98ececd813e2f148fa','59936151381','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,'4a96a82c.0WDtBxrg/GEX1TKDCLPNi9utFpLQ81PgpJIhQX9Jk9jLsAYpr+cyei4IZV2oTz91ZDgHsLI9eD7UFP53kvu8D+Fi0fpmBRMnp/pAUtVC0UPDFtFdOOWuZalzJCZeyNN5ZLrBjYLcrQSAGx3RXVTMbcCKGdwJUC5qXqzKCSS43MNnWGaiUQ==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6',NULL,NULL,NULL,NULL,NULL,1797624446671,NULL,NULL,NULL);
INSERT INTO "users" VALUES('0b277596c997f7d9eaaa58e7103f1877','75900975494','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,'4a96a82c.GTUSw95tiJmW5AIAMD5o03dOG/VmxWSc72RXF7LW/ZkSd8ls9RFZpM5tkZkCealFFw01VHSXHmBs9UC8yAV/VJDcJ85GKIw1X3RAViL+kxd3uae1s0d43Y78so/35Z3twtj/3tkGiZIWUII9gnad+GE/Z3FU32bw3CsKZnuJ2viVq33vpA==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6',NULL,NULL,NULL,NULL,NULL,1797624446747,NULL,NULL,NULL);
INSERT INTO "users" VALUES('12ccb8065958e36d351fde7ae40a6b05','26786251008','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C196560503580418',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624446806,NULL,NULL,NULL);
INSERT INTO "users" VALUES('8afbce0754c5948c2a93139223d695ae','66107535905','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624446928,1797624446928,NULL,NULL,NULL);
INSERT INTO "users" VALUES('8c4636b3c09c872a991221811e93b73e','86013025920','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624446986,1797624446986,NULL,NULL,NULL);
INSERT INTO "users" VALUES('12a7feb9754cbb30cfd8339bdc171ef5','56140192257','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624447073,1797624447073,NULL,NULL,NULL);
INSERT INTO "users" VALUES('7c407bef9d3cde7cda8b5736a177c53e','45620453209','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'test@example.com','1',1797624447137,1797624447137,NULL,NULL,NULL);
INSERT INTO "users" VALUES('ec916bb9eedcf581ab005b89ea41c380','12664861602','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624447221,1797624447221,1797624447236,NULL,NULL);
INSERT INTO "users" VALUES('8d7bf303801b5fa81ee63c55eeb13567','31146421197','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624447313,1797624447313,NULL,NULL,NULL);
INSERT INTO "users" VALUES('60afc096b2af38ae5ef85777e3219e55','71376466442','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624447366,NULL,NULL,NULL);
INSERT INTO "users" VALUES('442c10e0be45f698402d62e7fb1c778f','17656417833','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624447512,1797624447512,NULL,NULL,NULL);
INSERT INTO "users" VALUES('0bc05bf4067be08ca40cef27e5c40d86','65892652426','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624447596,1797624447596,NULL,NULL,NULL);
INSERT INTO "users" VALUES('93e064d3d6bdedb4d18bcf94c9e8e08c','85926661309','active','normal',0,0,NULL,NULL,NULL,'zh-CN','late',NULL,NULL,NULL,NULL,'C248314854221100',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624447617,1797624447688,NULL,NULL);
INSERT INTO "users" VALUES('6b0034397a50468e94919f1696e2ab51','54171348375','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1797624447768,1797624447768,NULL,NULL,NULL);
INSERT INTO "users" VALUES('b4539fd1fde122a2c32c8bd677d762dc','87099015095','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797624447795,NULL,NULL,NULL);
INSERT INTO "users" VALUES('ccfc6cc6be8f361903840332d728bba0','45327075818','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,'4a96a82c.eHGbPVkQUGYYMSlT2wQMVLWPfS1lDlbdm9f+GBwoTGoWkWVku5JbRrKGxAFXqX/O+wA5XSzihFWy6SSxablKxzmVm8iLMHnnihh+8MiFCH3VJMyiOdPRoSsl/9QxctMBtThmL7/E9AwJEPqGZPAOGsYWxH0zcPNB58AOuhR5/AFLvhUWEA==','c40a2e2d8793642c9cf73242b5b2e6520df13cb6',NULL,NULL,NULL,NULL,NULL,1797624447806,NULL,NULL,NULL);
CREATE TABLE write_backs (
    platform_id TEXT NOT NULL REFERENCES partners,
    trade_no TEXT NOT NULL,
    request_hash TEXT NOT NULL,
    user_no TEXT NOT NULL,
    master_user_no TEXT NOT NULL,
    customer_no TEXT,
    locked BOOLEAN NOT NULL,
    funds_stopped BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (platform_id, trade_no)
);
INSERT INTO "write_backs" VALUES('cp','T1','c8e0ed11978cea5925528d95a2a9a0bb27f95086','80745763071','11987775376',NULL,0,0,1797624446381);
CREATE INDEX customers_by_name ON customers (name_index, customer_no);
CREATE UNIQUE INDEX users_by_customer ON users (customer_no) WHERE customer_no IS NOT NULL;
CREATE INDEX sessions_by_user ON sessions (uid);
CREATE INDEX codes_by_contact ON codes (contact);
CREATE INDEX codes_by_user ON codes (uid);
CREATE INDEX challenges_by_user ON challenges (uid);
CREATE INDEX flows_by_state ON flows (state, expires_at);
CREATE INDEX bank_operations_by_user ON bank_operations (uid, id);
CREATE INDEX bank_operations_by_state ON bank_operations (state, next_check_at);
CREATE INDEX outbox_by_lane ON outbox (state, lane, next_attempt_at);
CREATE INDEX outbox_by_user ON outbox (uid, id);
CREATE INDEX audit_by_user ON audit (uid, id);
CREATE TRIGGER audit_is_never_changed BEFORE UPDATE ON audit
BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE TRIGGER audit_is_never_cut BEFORE DELETE ON audit
BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE INDEX tickets_by_user ON tickets (uid);
CREATE INDEX users_by_time ON users (created_at, uid, source, status);
CREATE INDEX users_by_source ON users (source, created_at, uid);
CREATE INDEX users_by_status ON users (status, created_at, uid);
CREATE INDEX users_restricted ON users (created_at, uid) WHERE (standing <> 'normal' OR locked OR funds_stopped);
CREATE INDEX users_by_import ON users (import_hash) WHERE import_hash IS NOT NULL;
CREATE INDEX users_by_stated_name ON users (pending_name_index, uid) WHERE pending_name_index IS NOT NULL;
CREATE INDEX users_closing ON users (closure_requested_at) WHERE closure_requested_at IS NOT NULL;
CREATE INDEX identifiers_by_last_four ON identifiers (last_four, value) WHERE last_four IS NOT NULL;
CREATE INDEX audit_by_actor ON audit (actor, id);
CREATE INDEX audit_by_action ON audit (action, id);
CREATE INDEX audit_by_time ON audit (at);
CREATE INDEX outbox_in_trouble ON outbox (id) WHERE (last_error IS NOT NULL AND state <> 'sent');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('audit',155);
INSERT INTO "sqlite_sequence" VALUES('events',155);
INSERT INTO "sqlite_sequence" VALUES('outbox',90);
INSERT INTO "sqlite_sequence" VALUES('bank_operations',12);
COMMIT;
