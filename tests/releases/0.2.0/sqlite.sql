PRAGMA foreign_keys = OFF;
BEGIN TRANSACTION;
CREATE TABLE __diesel_schema_migrations (
       version VARCHAR(50) PRIMARY KEY NOT NULL,
       run_on TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP
);
INSERT INTO "__diesel_schema_migrations" VALUES('0001','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0002','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0003','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0004','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0005','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0006','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0007','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0008','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0009','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0010','2026-12-25 04:13:54');
INSERT INTO "__diesel_schema_migrations" VALUES('0011','2026-12-25 04:13:54');
CREATE TABLE access_tokens (
    token_hash TEXT PRIMARY KEY NOT NULL,
    family_id TEXT REFERENCES token_families ON DELETE CASCADE,
    partner_id TEXT NOT NULL,
    scopes TEXT NOT NULL,
    secret_hash TEXT,
    expires_at BIGINT NOT NULL
);
INSERT INTO "access_tokens" VALUES('9ffba09c0e61a1c057d0e16297419b6128ecbaff','bf6cfc5fe981cefed6f7d2f7eb793823818d47be','travel','openid profile offline_access',NULL,1798175645185);
INSERT INTO "access_tokens" VALUES('eb8da5ddda4cf38bce2cb7bde4e98de1724b1fa3','bf6cfc5fe981cefed6f7d2f7eb793823818d47be','travel','openid profile offline_access',NULL,1798175645203);
INSERT INTO "access_tokens" VALUES('438af1dbd75db5624630500c9ad47971ddf6de8b',NULL,'travel','','da9f268cdf2966accd573d1ca018ae8f6d4db0f6',1798175645229);
INSERT INTO "access_tokens" VALUES('6658b1ea7b8e35366358c37a4f9e8318db3c360f','15da730095534c6e4396d051822b38537fab0c40','tours','openid profile offline_access',NULL,1798175652491);
CREATE TABLE approvals (
    uid TEXT PRIMARY KEY NOT NULL,
    id TEXT NOT NULL,
    asked_by TEXT NOT NULL,
    reason TEXT NOT NULL,
    sealed_change TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
INSERT INTO "approvals" VALUES('c0078cd433efc55920450c9e20c50ee2','69e25f49526f96df616b0c4fec2b4f5f','staff:admin','the customer called','a67f4db2.HWCf5KRxDaFjLhFEB1aUKKOOJD6ajEUYSZewaq+l7HNgCR64rPu83BaySvl6m59Sdkbbjk5ExlQ6GTeY1GMhB8iTLp7RY1geIbc=',1798172047032);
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
INSERT INTO "audit" VALUES(1,1798172035382,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"shop"},{"field":"name","before":null,"after":"SHOP Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://shop.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(2,1798172035571,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"late"},{"field":"name","before":null,"after":"LATE Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://late.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(3,1798172035686,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"cp"},{"field":"name","before":null,"after":"CP Ltd"},{"field":"apis","before":null,"after":"member"},{"field":"urls","before":null,"after":"http://cp.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(4,1798172035831,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"itou"},{"field":"name","before":null,"after":"ITOU Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://itou.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(5,1798172035914,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"app"},{"field":"name","before":null,"after":"APP Ltd"},{"field":"apis","before":null,"after":"wallet"},{"field":"urls","before":null,"after":"http://app.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(6,1798172036009,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"wiki"},{"field":"name","before":null,"after":"WIKI Ltd"},{"field":"apis","before":null,"after":"sso"},{"field":"urls","before":null,"after":"http://wiki.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(7,1798172036120,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"forum"},{"field":"name","before":null,"after":"FORUM Ltd"},{"field":"apis","before":null,"after":"sso"},{"field":"urls","before":null,"after":"http://forum.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(8,1798172036265,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"rotated"},{"field":"name","before":null,"after":"ROTATED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://rotated.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(9,1798172036376,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"disabled"},{"field":"name","before":null,"after":"DISABLED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://disabled.test/app"},{"field":"disabled","before":null,"after":"false"}]',NULL);
INSERT INTO "audit" VALUES(10,1798172036500,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"fenced"},{"field":"name","before":null,"after":"FENCED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://fenced.test/app"},{"field":"disabled","before":null,"after":"false"},{"field":"allowed_addresses","before":null,"after":"192.0.2.0/24"}]',NULL);
INSERT INTO "audit" VALUES(11,1798172036629,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"pushed"},{"field":"name","before":null,"after":"PUSHED Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://pushed.test/app"},{"field":"disabled","before":null,"after":"false"},{"field":"events_url","before":null,"after":"http://pushed.test/app/notify"}]',NULL);
INSERT INTO "audit" VALUES(12,1798172036777,'operator',NULL,NULL,'partner.secrets_rotated','[{"field":"partner","before":null,"after":"rotated"}]',NULL);
INSERT INTO "audit" VALUES(13,1798172036911,'operator',NULL,NULL,'partner.secrets_rotated','[{"field":"partner","before":null,"after":"pushed"}]',NULL);
INSERT INTO "audit" VALUES(14,1798172037063,'operator',NULL,NULL,'partner.changed','[{"field":"partner","before":null,"after":"disabled"},{"field":"disabled","before":"false","after":"true"}]',NULL);
INSERT INTO "audit" VALUES(15,1798172038708,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"travel"},{"field":"name","before":null,"after":"TRAVEL Ltd"},{"field":"apis","before":null,"after":"open oidc"},{"field":"urls","before":null,"after":"http://travel.test/app"},{"field":"disabled","before":null,"after":"false"},{"field":"oidc","before":null,"after":"{\"redirect_uris\":[\"https://travel.example/back\"],\"post_logout_uris\":[],\"backchannel_logout_uri\":\"http://travel.test/app/logout\",\"is_public\":false,\"is_first_party\":false,\"algorithm\":\"RS256\",\"scopes\":null}"}]',NULL);
INSERT INTO "audit" VALUES(16,1798172038850,'operator',NULL,NULL,'partner.added','[{"field":"partner","before":null,"after":"tours"},{"field":"name","before":null,"after":"TOURS Ltd"},{"field":"apis","before":null,"after":"open oidc"},{"field":"urls","before":null,"after":"http://tours.test/app"},{"field":"disabled","before":null,"after":"false"},{"field":"oidc","before":null,"after":"{\"redirect_uris\":[\"https://tours.example/back\"],\"post_logout_uris\":[],\"backchannel_logout_uri\":\"http://tours.test/app/logout\",\"is_public\":false,\"is_first_party\":false,\"algorithm\":\"ES256\",\"scopes\":null}"}]',NULL);
INSERT INTO "audit" VALUES(17,1798172039185,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"viewer"},{"field":"role","before":null,"after":"viewer"}]',NULL);
INSERT INTO "audit" VALUES(18,1798172039478,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"support"},{"field":"role","before":null,"after":"support"}]',NULL);
INSERT INTO "audit" VALUES(19,1798172039522,'staff:support','127.0.0.1',NULL,'staff.enrolled','[]',NULL);
INSERT INTO "audit" VALUES(20,1798172039788,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"admin"},{"field":"role","before":null,"after":"admin"}]',NULL);
INSERT INTO "audit" VALUES(21,1798172039850,'staff:admin','127.0.0.1',NULL,'staff.enrolled','[]',NULL);
INSERT INTO "audit" VALUES(22,1798172039984,'operator',NULL,'4b1443548ed0cbfbc9986cb7d359c772','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0102"}]',NULL);
INSERT INTO "audit" VALUES(23,1798172039984,'operator',NULL,'4b1443f9ed5fa5ab6880957eaf6219d1','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0101"}]',NULL);
INSERT INTO "audit" VALUES(24,1798172039984,'operator',NULL,'4b14981b43f009363b83d99d5b21bd55','user.registered','[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0100"}]',NULL);
INSERT INTO "audit" VALUES(25,1798172040157,'user','127.0.0.1','4b1443548ed0cbfbc9986cb7d359c772','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(26,1798172040193,'user','127.0.0.1','4b1443548ed0cbfbc9986cb7d359c772','user.closed','[{"field":"standing","before":"normal","after":"closed"}]',NULL);
INSERT INTO "audit" VALUES(27,1798172040450,'user','127.0.0.1','6c40fd6d7b84451162a1b19641498816','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0103"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(28,1798172040450,'user','127.0.0.1','6c40fd6d7b84451162a1b19641498816','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(29,1798172040566,'user','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0104"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(30,1798172040566,'user','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(31,1798172040627,'user','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(32,1798172040664,'user','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.profile_changed','[{"field":"nickname","before":null,"after":"**"},{"field":"address","before":null,"after":"示*****号"}]',NULL);
INSERT INTO "audit" VALUES(33,1798172040764,'user','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.profile_changed','[{"field":"avatar","before":null,"after":"a**********g"}]',NULL);
INSERT INTO "audit" VALUES(34,1798172040829,'user','127.0.0.1','722ac2a3f18ed50633d450ba879dcfc9','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0105"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(35,1798172040829,'user','127.0.0.1','722ac2a3f18ed50633d450ba879dcfc9','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(36,1798172040875,'user','127.0.0.1','722ac2a3f18ed50633d450ba879dcfc9','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************2"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(37,1798172040932,'user','127.0.0.1','5327c95413743e2c837e6eeaf819ef4f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0106"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(38,1798172040932,'user','127.0.0.1','5327c95413743e2c837e6eeaf819ef4f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(39,1798172040972,'user','127.0.0.1','5327c95413743e2c837e6eeaf819ef4f','user.closed','[{"field":"standing","before":"normal","after":"closed"}]',NULL);
INSERT INTO "audit" VALUES(40,1798172041044,'user','127.0.0.1','4e2c3f0997b80c915002d7ed43a0d1aa','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0107"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(41,1798172041044,'user','127.0.0.1','4e2c3f0997b80c915002d7ed43a0d1aa','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(42,1798172041103,'user','127.0.0.1','4e2c3f0997b80c915002d7ed43a0d1aa','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(43,1798172041129,'staff:admin','127.0.0.1','4e2c3f0997b80c915002d7ed43a0d1aa','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(44,1798172041148,'staff:admin','127.0.0.1','4e2c3f0997b80c915002d7ed43a0d1aa','user.standing_changed','[{"field":"standing","before":"normal","after":"disabled"}]','the customer called');
INSERT INTO "audit" VALUES(45,1798172041179,'staff:admin','127.0.0.1','4e2c3f0997b80c915002d7ed43a0d1aa','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(46,1798172041284,'user','127.0.0.1','2274ca55f48de52b528687ee2bd6ed17','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0108"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(47,1798172041284,'user','127.0.0.1','2274ca55f48de52b528687ee2bd6ed17','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(48,1798172041400,'user','127.0.0.1','2274ca55f48de52b528687ee2bd6ed17','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(49,1798172041438,'staff:admin','127.0.0.1','2274ca55f48de52b528687ee2bd6ed17','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(50,1798172041461,'staff:admin','127.0.0.1','2274ca55f48de52b528687ee2bd6ed17','user.standing_changed','[{"field":"standing","before":"normal","after":"blacklisted"}]','the customer called');
INSERT INTO "audit" VALUES(51,1798172041483,'staff:admin','127.0.0.1','2274ca55f48de52b528687ee2bd6ed17','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(52,1798172041578,'user','127.0.0.1','a351a5bf33195a6750f5143c89f1bb0e','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0109"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(53,1798172041578,'user','127.0.0.1','a351a5bf33195a6750f5143c89f1bb0e','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(54,1798172041637,'user','127.0.0.1','a351a5bf33195a6750f5143c89f1bb0e','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(55,1798172041669,'staff:admin','127.0.0.1','a351a5bf33195a6750f5143c89f1bb0e','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(56,1798172041687,'staff:admin','127.0.0.1','a351a5bf33195a6750f5143c89f1bb0e','user.standing_changed','[{"field":"locked","before":"false","after":"true"}]','the customer called');
INSERT INTO "audit" VALUES(57,1798172041709,'staff:admin','127.0.0.1','a351a5bf33195a6750f5143c89f1bb0e','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(58,1798172041763,'user','127.0.0.1','0bc3314a56e1241d9131c9fa81b5c98e','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0110"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(59,1798172041763,'user','127.0.0.1','0bc3314a56e1241d9131c9fa81b5c98e','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(60,1798172041800,'user','127.0.0.1','0bc3314a56e1241d9131c9fa81b5c98e','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(61,1798172041825,'staff:admin','127.0.0.1','0bc3314a56e1241d9131c9fa81b5c98e','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(62,1798172041849,'staff:admin','127.0.0.1','0bc3314a56e1241d9131c9fa81b5c98e','user.standing_changed','[{"field":"funds_stopped","before":"false","after":"true"}]','the customer called');
INSERT INTO "audit" VALUES(63,1798172041857,'staff:admin','127.0.0.1','0bc3314a56e1241d9131c9fa81b5c98e','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(64,1798172041883,'partner:shop','127.0.0.1','b8b1ce2b4a712a3d049f14cd39d6486b','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0111"}]',NULL);
INSERT INTO "audit" VALUES(65,1798172041883,'partner:shop','127.0.0.1','b8b1ce2b4a712a3d049f14cd39d6486b','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(66,1798172041907,'partner:shop','127.0.0.1','5418d619fdd61059a002917c1ed74010','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0112"}]',NULL);
INSERT INTO "audit" VALUES(67,1798172041907,'partner:shop','127.0.0.1','5418d619fdd61059a002917c1ed74010','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(68,1798172041943,'user','127.0.0.1','5418d619fdd61059a002917c1ed74010','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(69,1798172041956,'partner:shop','127.0.0.1','c3f5daf0376053ef968c9a8d9dcb9b7b','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0113"}]',NULL);
INSERT INTO "audit" VALUES(70,1798172041956,'partner:shop','127.0.0.1','c3f5daf0376053ef968c9a8d9dcb9b7b','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(71,1798172041974,'partner:shop','127.0.0.1','c3f5daf0376053ef968c9a8d9dcb9b7b','user.borrower_set','[{"field":"is_borrower","before":null,"after":"true"}]',NULL);
INSERT INTO "audit" VALUES(72,1798172041980,'partner:itou','127.0.0.1','fddf592afa0cf629b76716dee4eb855c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"itou"},{"field":"login_name","before":null,"after":"T****r"},{"field":"mobile","before":null,"after":"199****0114"},{"field":"referrer","before":null,"after":"6c008bb7b60bc22f2c64dc5fc23f64e4"},{"field":"sales_no","before":null,"after":"S7"}]',NULL);
INSERT INTO "audit" VALUES(73,1798172042031,'partner:cp','127.0.0.1','40b4cf1fa1390aeb51568c8c91c26e12','user.registered','[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"cp"},{"field":"mobile","before":null,"after":"199****0115"}]',NULL);
INSERT INTO "audit" VALUES(74,1798172042031,'partner:cp','127.0.0.1','40b4cf1fa1390aeb51568c8c91c26e12','user.subscriptions_changed','[{"field":"subscriptions","before":null,"after":"loans"}]',NULL);
INSERT INTO "audit" VALUES(75,1798172042031,'partner:cp','127.0.0.1','40b4cf1fa1390aeb51568c8c91c26e12','user.hosted_user_created','[{"field":"partner","before":null,"after":"cp"},{"field":"hosted_user","before":null,"after":"61194475063"}]',NULL);
INSERT INTO "audit" VALUES(76,1798172042031,'partner:cp','127.0.0.1','40b4cf1fa1390aeb51568c8c91c26e12','user.subscriptions_changed','[{"field":"subscriptions","before":null,"after":"custody,escrow"},{"field":"hosted_user","before":null,"after":"61194475063"}]',NULL);
INSERT INTO "audit" VALUES(77,1798172042031,'partner:cp','127.0.0.1','40b4cf1fa1390aeb51568c8c91c26e12','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"}]',NULL);
INSERT INTO "audit" VALUES(78,1798172042054,'partner:shop','127.0.0.1','d27871cd1d1b5c1f6c086987ce12141a','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0116"}]',NULL);
INSERT INTO "audit" VALUES(79,1798172042054,'partner:shop','127.0.0.1','d27871cd1d1b5c1f6c086987ce12141a','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(80,1798172042074,'partner:shop','127.0.0.1','d27871cd1d1b5c1f6c086987ce12141a','user.unlinked','[{"field":"partner","before":"shop","after":null}]',NULL);
INSERT INTO "audit" VALUES(81,1798172042082,'partner:shop','127.0.0.1','9d20cf907d1f4bc7722bafc9d896d392','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0117"}]',NULL);
INSERT INTO "audit" VALUES(82,1798172042082,'partner:shop','127.0.0.1','9d20cf907d1f4bc7722bafc9d896d392','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(83,1798172042110,'user','127.0.0.1','9d20cf907d1f4bc7722bafc9d896d392','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(84,1798172042144,'user','127.0.0.1','9d20cf907d1f4bc7722bafc9d896d392','user.unlinked','[{"field":"partner","before":"shop","after":null}]',NULL);
INSERT INTO "audit" VALUES(85,1798172042144,'user','127.0.0.1','9d20cf907d1f4bc7722bafc9d896d392','user.closed','[{"field":"standing","before":"normal","after":"closed"}]',NULL);
INSERT INTO "audit" VALUES(86,1798172042214,'partner:cp','127.0.0.1','dfee4f90f2f550bb30ba29358ab4debc','user.registered','[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"cp"},{"field":"mobile","before":null,"after":"199****0118"}]',NULL);
INSERT INTO "audit" VALUES(87,1798172042214,'partner:cp','127.0.0.1','dfee4f90f2f550bb30ba29358ab4debc','user.hosted_user_created','[{"field":"partner","before":null,"after":"cp"},{"field":"hosted_user","before":null,"after":"99080044072"}]',NULL);
INSERT INTO "audit" VALUES(88,1798172042214,'partner:cp','127.0.0.1','dfee4f90f2f550bb30ba29358ab4debc','user.subscriptions_changed','[{"field":"subscriptions","before":null,"after":"custody"},{"field":"hosted_user","before":null,"after":"99080044072"}]',NULL);
INSERT INTO "audit" VALUES(89,1798172042238,'partner:cp','127.0.0.1','dfee4f90f2f550bb30ba29358ab4debc','user.hosted_user_closed','[{"field":"partner","before":"cp","after":null},{"field":"hosted_user","before":"99080044072","after":null}]',NULL);
INSERT INTO "audit" VALUES(90,1798172042253,'partner:shop','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0119"}]',NULL);
INSERT INTO "audit" VALUES(91,1798172042253,'partner:shop','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(92,1798172042271,'partner:shop','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"}]',NULL);
INSERT INTO "audit" VALUES(93,1798172042314,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0119"}]',NULL);
INSERT INTO "audit" VALUES(94,1798172042314,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(95,1798172042350,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(96,1798172042350,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(97,1798172042350,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(98,1798172042350,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(99,1798172042362,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(100,1798172042402,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(101,1798172042418,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(102,1798172042455,'user','127.0.0.1','fd4c83754ab435a10037620b178be99c','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(103,1798172042502,'staff:admin','127.0.0.1','fd4c83754ab435a10037620b178be99c','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(104,1798172042525,'staff:admin','127.0.0.1','fd4c83754ab435a10037620b178be99c','bank.account_edited','[{"field":"BIDDER","before":null,"after":"************3456"}]','the customer called');
INSERT INTO "audit" VALUES(105,1798172042539,'staff:admin','127.0.0.1','fd4c83754ab435a10037620b178be99c','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(106,1798172042570,'partner:shop','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0120"}]',NULL);
INSERT INTO "audit" VALUES(107,1798172042570,'partner:shop','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(108,1798172042593,'partner:shop','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************4"}]',NULL);
INSERT INTO "audit" VALUES(109,1798172042690,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0120"}]',NULL);
INSERT INTO "audit" VALUES(110,1798172042690,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(111,1798172042733,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************4"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(112,1798172042733,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(113,1798172042733,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(114,1798172042733,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(115,1798172042754,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(116,1798172042798,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(117,1798172042822,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(118,1798172042866,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(119,1798172042940,'user','127.0.0.1','c09af7517422c7f88a352fb5bfc2faa9','user.closure_requested','[]',NULL);
INSERT INTO "audit" VALUES(120,1798172042981,'partner:shop','127.0.0.1','da40c098727b3529a903fede90720e89','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0121"}]',NULL);
INSERT INTO "audit" VALUES(121,1798172042981,'partner:shop','127.0.0.1','da40c098727b3529a903fede90720e89','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(122,1798172043005,'partner:shop','127.0.0.1','da40c098727b3529a903fede90720e89','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************2"}]',NULL);
INSERT INTO "audit" VALUES(123,1798172043068,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0121"}]',NULL);
INSERT INTO "audit" VALUES(124,1798172043068,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(125,1798172043096,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************2"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(126,1798172043096,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(127,1798172043096,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(128,1798172043096,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(129,1798172043107,'user','127.0.0.1','da40c098727b3529a903fede90720e89','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(130,1798172043145,'user','127.0.0.1','da40c098727b3529a903fede90720e89','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(131,1798172043160,'user','127.0.0.1','da40c098727b3529a903fede90720e89','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(132,1798172043190,'user','127.0.0.1','da40c098727b3529a903fede90720e89','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(133,1798172043224,'staff:admin','127.0.0.1','da40c098727b3529a903fede90720e89','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(134,1798172043232,'system',NULL,'c09af7517422c7f88a352fb5bfc2faa9','bank.confirmed','[{"field":"operation","before":null,"after":"suspend"}]',NULL);
INSERT INTO "audit" VALUES(135,1798172043241,'staff:admin','127.0.0.1','da40c098727b3529a903fede90720e89','user.standing_changed','[{"field":"funds_stopped","before":"false","after":"true"}]','the customer called');
INSERT INTO "audit" VALUES(136,1798172043259,'staff:admin','127.0.0.1','da40c098727b3529a903fede90720e89','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(137,1798172043729,'system',NULL,'da40c098727b3529a903fede90720e89','bank.confirmed','[{"field":"operation","before":null,"after":"suspend"}]',NULL);
INSERT INTO "audit" VALUES(138,1798172043758,'partner:shop','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0122"}]',NULL);
INSERT INTO "audit" VALUES(139,1798172043758,'partner:shop','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(140,1798172043784,'partner:shop','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************0"}]',NULL);
INSERT INTO "audit" VALUES(141,1798172043840,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0122"}]',NULL);
INSERT INTO "audit" VALUES(142,1798172043840,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(143,1798172043884,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************0"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(144,1798172043884,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(145,1798172043884,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(146,1798172043884,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(147,1798172043890,'user','127.0.0.1','801faa6b3bc7dc4ca3a0f3ecde4cb072','bank.declined','[{"field":"operation","before":null,"after":"open"},{"field":"reason","before":null,"after":"card_declined"}]',NULL);
INSERT INTO "audit" VALUES(148,1798172043911,'partner:shop','127.0.0.1','2af975f30339b0729852be19546be4b8','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0123"}]',NULL);
INSERT INTO "audit" VALUES(149,1798172043911,'partner:shop','127.0.0.1','2af975f30339b0729852be19546be4b8','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(150,1798172043925,'partner:shop','127.0.0.1','2af975f30339b0729852be19546be4b8','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"}]',NULL);
INSERT INTO "audit" VALUES(151,1798172043971,'user','127.0.0.1','2af975f30339b0729852be19546be4b8','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0123"}]',NULL);
INSERT INTO "audit" VALUES(152,1798172043971,'user','127.0.0.1','2af975f30339b0729852be19546be4b8','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(153,1798172044078,'user','127.0.0.1','763d530f26c32a526ef6b47414fef452','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0124"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(154,1798172044078,'user','127.0.0.1','763d530f26c32a526ef6b47414fef452','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(155,1798172044149,'user','127.0.0.1','763d530f26c32a526ef6b47414fef452','user.sign_in_method_added','[{"field":"method","before":null,"after":"passkey"}]',NULL);
INSERT INTO "audit" VALUES(156,1798172044180,'user','127.0.0.1','763d530f26c32a526ef6b47414fef452','user.signed_in','[{"field":"method","before":null,"after":"passkey"}]',NULL);
INSERT INTO "audit" VALUES(157,1798172044268,'user','127.0.0.1','2fd78779e0d26041caeefd559afc4449','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0125"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(158,1798172044268,'user','127.0.0.1','2fd78779e0d26041caeefd559afc4449','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(159,1798172044329,'user','127.0.0.1','2fd78779e0d26041caeefd559afc4449','user.sign_in_method_added','[{"field":"method","before":null,"after":"authenticator"}]',NULL);
INSERT INTO "audit" VALUES(160,1798172044365,'user','127.0.0.1','2fd78779e0d26041caeefd559afc4449','user.signed_in','[{"field":"method","before":null,"after":"password recovery_code"}]',NULL);
INSERT INTO "audit" VALUES(161,1798172044390,'user','127.0.0.1','2fd78779e0d26041caeefd559afc4449','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(162,1798172044465,'user','127.0.0.1','b2dbdfc0879effe099ff3269fd62cc0c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0126"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(163,1798172044465,'user','127.0.0.1','b2dbdfc0879effe099ff3269fd62cc0c','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(164,1798172044597,'user','127.0.0.1','b2dbdfc0879effe099ff3269fd62cc0c','user.sign_in_method_added','[{"field":"method","before":null,"after":"wechat"}]',NULL);
INSERT INTO "audit" VALUES(165,1798172044597,'user','127.0.0.1','b2dbdfc0879effe099ff3269fd62cc0c','user.signed_in','[{"field":"method","before":null,"after":"code upstream"}]',NULL);
INSERT INTO "audit" VALUES(166,1798172044676,'user','127.0.0.1','b815dc1af0fd6ad2734843f121aaa3d1','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0127"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(167,1798172044676,'user','127.0.0.1','b815dc1af0fd6ad2734843f121aaa3d1','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(168,1798172044736,'user','127.0.0.1','b815dc1af0fd6ad2734843f121aaa3d1','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(169,1798172044767,'user','127.0.0.1','b815dc1af0fd6ad2734843f121aaa3d1','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(170,1798172044874,'user','127.0.0.1','ee734b33f7b4b270683cf2f2b5df810d','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0128"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(171,1798172044874,'user','127.0.0.1','ee734b33f7b4b270683cf2f2b5df810d','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(172,1798172044910,'user','127.0.0.1','ee734b33f7b4b270683cf2f2b5df810d','user.consent_given','[{"field":"recipient","before":null,"after":"travel"},{"field":"data","before":null,"after":"openid profile offline_access"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(173,1798172046010,'operator',NULL,NULL,'key.rotated','[{"field":"key","before":"4a96a82c","after":"a67f4db2"}]',NULL);
INSERT INTO "audit" VALUES(174,1798172046356,'operator',NULL,NULL,'key.signing_rotated','[{"field":"signs_from","before":null,"after":"2026-12-26 12:14"}]',NULL);
INSERT INTO "audit" VALUES(175,1798172046699,'operator',NULL,NULL,'staff.added','[{"field":"staff","before":null,"after":"keyholder"},{"field":"role","before":null,"after":"viewer"}]',NULL);
INSERT INTO "audit" VALUES(176,1798172046759,'staff:keyholder','127.0.0.1',NULL,'staff.enrolled','[]',NULL);
INSERT INTO "audit" VALUES(177,1798172046813,'staff:keyholder','127.0.0.1',NULL,'staff.changed','[{"field":"staff","before":null,"after":"keyholder"},{"field":"passkey","before":null,"after":"Blue phone"}]',NULL);
INSERT INTO "audit" VALUES(178,1798172046869,'staff:keyholder','127.0.0.1',NULL,'staff.signed_in','[{"field":"method","before":null,"after":"passkey"}]',NULL);
INSERT INTO "audit" VALUES(179,1798172046912,'staff:admin','127.0.0.1',NULL,'staff.added','[{"field":"staff","before":null,"after":"invited"},{"field":"role","before":null,"after":"viewer"}]',NULL);
INSERT INTO "audit" VALUES(180,1798172046986,'user','127.0.0.1','c0078cd433efc55920450c9e20c50ee2','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0129"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(181,1798172046986,'user','127.0.0.1','c0078cd433efc55920450c9e20c50ee2','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(182,1798172047019,'staff:admin','127.0.0.1','c0078cd433efc55920450c9e20c50ee2','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(183,1798172047032,'staff:admin','127.0.0.1','c0078cd433efc55920450c9e20c50ee2','staff.approval_asked','[{"field":"change","before":null,"after":"release-mobile"}]','the customer called');
INSERT INTO "audit" VALUES(184,1798172047046,'staff:admin','127.0.0.1','c0078cd433efc55920450c9e20c50ee2','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(185,1798172047159,'user','127.0.0.1','6eb616ae4e6c243521e28809ace01375','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0131"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(186,1798172047159,'user','127.0.0.1','6eb616ae4e6c243521e28809ace01375','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(187,1798172047213,'user','127.0.0.1','6eb616ae4e6c243521e28809ace01375','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(188,1798172047257,'user','127.0.0.1','6eb616ae4e6c243521e28809ace01375','user.closed','[{"field":"standing","before":"normal","after":"closed"}]',NULL);
INSERT INTO "audit" VALUES(189,1798172047338,'user','127.0.0.1','36d85d2d051be609de3a7319b68f47c4','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0132"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(190,1798172047338,'user','127.0.0.1','36d85d2d051be609de3a7319b68f47c4','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(191,1798172047502,'user','127.0.0.1','3a5cdb7fec54421713f0dd40693dd531','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0133"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(192,1798172047502,'user','127.0.0.1','3a5cdb7fec54421713f0dd40693dd531','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(193,1798172047552,'user','127.0.0.1','3a5cdb7fec54421713f0dd40693dd531','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(194,1798172047583,'user','127.0.0.1','3a5cdb7fec54421713f0dd40693dd531','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(195,1798172047664,'user','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0134"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(196,1798172047664,'user','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(197,1798172047705,'user','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(198,1798172047733,'user','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(199,1798172047752,'staff:admin','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(200,1798172047765,'staff:admin','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','user.browsers_forgotten','[]','the customer called');
INSERT INTO "audit" VALUES(201,1798172047775,'staff:admin','127.0.0.1','5f52e0b90cb372724f2394f1291a5140','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(202,1798172047790,'partner:shop','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0135"}]',NULL);
INSERT INTO "audit" VALUES(203,1798172047790,'partner:shop','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(204,1798172047808,'partner:shop','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"}]',NULL);
INSERT INTO "audit" VALUES(205,1798172047888,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0135"}]',NULL);
INSERT INTO "audit" VALUES(206,1798172047888,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(207,1798172047923,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(208,1798172047923,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(209,1798172047923,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(210,1798172047923,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(211,1798172047938,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(212,1798172047979,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(213,1798172048004,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(214,1798172048061,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(215,1798172048186,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.held','[{"field":"until","before":null,"after":"2026-12-26 12:14"}]',NULL);
INSERT INTO "audit" VALUES(216,1798172048186,'user','127.0.0.1','22ce4c0dd0af7b3b88e991c5cc474b22','user.pay_password_changed','[]',NULL);
INSERT INTO "audit" VALUES(217,1798172048278,'system',NULL,'22ce4c0dd0af7b3b88e991c5cc474b22','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(218,1798172048301,'user','127.0.0.1','42d45f5529e24b8e51c06a42a1ab4d9d','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0136"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(219,1798172048301,'user','127.0.0.1','42d45f5529e24b8e51c06a42a1ab4d9d','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(220,1798172048356,'user','127.0.0.1','42d45f5529e24b8e51c06a42a1ab4d9d','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(221,1798172048435,'partner:app','127.0.0.1','42d45f5529e24b8e51c06a42a1ab4d9d','user.password_reset','[]',NULL);
INSERT INTO "audit" VALUES(222,1798172048530,'user','127.0.0.1','797a1ec2b1255ca8ee7d4eb9df1daef0','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0137"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(223,1798172048530,'user','127.0.0.1','797a1ec2b1255ca8ee7d4eb9df1daef0','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(224,1798172048605,'user','127.0.0.1','797a1ec2b1255ca8ee7d4eb9df1daef0','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(225,1798172048637,'partner:itou','127.0.0.1','797a1ec2b1255ca8ee7d4eb9df1daef0','user.password_reset','[]',NULL);
INSERT INTO "audit" VALUES(226,1798172048652,'partner:shop','127.0.0.1','f323f6d8c84b8b3322a0ecd5eb8b3b7f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0138"}]',NULL);
INSERT INTO "audit" VALUES(227,1798172048652,'partner:shop','127.0.0.1','f323f6d8c84b8b3322a0ecd5eb8b3b7f','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(228,1798172048700,'user','127.0.0.1','f323f6d8c84b8b3322a0ecd5eb8b3b7f','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0138"},{"field":"from_outside","before":null,"after":"true"},{"field":"password","before":"***","after":null}]',NULL);
INSERT INTO "audit" VALUES(229,1798172048700,'user','127.0.0.1','f323f6d8c84b8b3322a0ecd5eb8b3b7f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(230,1798172048725,'partner:shop','127.0.0.1','ff212c270514e17506c92a796b348cce','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0139"}]',NULL);
INSERT INTO "audit" VALUES(231,1798172048725,'partner:shop','127.0.0.1','ff212c270514e17506c92a796b348cce','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(232,1798172048747,'user','127.0.0.1','ff212c270514e17506c92a796b348cce','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(233,1798172048829,'user','127.0.0.1','ff212c270514e17506c92a796b348cce','user.contact_lost','[{"field":"mobile","before":"199****0139","after":null}]',NULL);
INSERT INTO "audit" VALUES(234,1798172048829,'user','127.0.0.1','c76acd52c56d30c6e544f0578512970f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0139"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(235,1798172048829,'user','127.0.0.1','c76acd52c56d30c6e544f0578512970f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(236,1798172048909,'user','127.0.0.1','095a1ce3da2c57dc1acbf681d1939625','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0140"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(237,1798172048909,'user','127.0.0.1','095a1ce3da2c57dc1acbf681d1939625','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(238,1798172048996,'user','127.0.0.1','095a1ce3da2c57dc1acbf681d1939625','user.password_locked','[{"field":"password","before":null,"after":"login"}]',NULL);
INSERT INTO "audit" VALUES(239,1798172049017,'partner:shop','127.0.0.1','86c02847917febadee803d94335b7cbf','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0141"}]',NULL);
INSERT INTO "audit" VALUES(240,1798172049017,'partner:shop','127.0.0.1','86c02847917febadee803d94335b7cbf','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(241,1798172049045,'partner:shop','127.0.0.1','86c02847917febadee803d94335b7cbf','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************5"}]',NULL);
INSERT INTO "audit" VALUES(242,1798172049149,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0141"}]',NULL);
INSERT INTO "audit" VALUES(243,1798172049149,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(244,1798172049209,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************5"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(245,1798172049209,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(246,1798172049209,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(247,1798172049209,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(248,1798172049233,'user','127.0.0.1','86c02847917febadee803d94335b7cbf','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(249,1798172049305,'partner:shop','127.0.0.1','cb09e658e419917370da4ecec5ac787a','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0142"}]',NULL);
INSERT INTO "audit" VALUES(250,1798172049305,'partner:shop','127.0.0.1','cb09e658e419917370da4ecec5ac787a','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(251,1798172049348,'partner:shop','127.0.0.1','cb09e658e419917370da4ecec5ac787a','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"}]',NULL);
INSERT INTO "audit" VALUES(252,1798172049423,'user','127.0.0.1','cb09e658e419917370da4ecec5ac787a','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0142"}]',NULL);
INSERT INTO "audit" VALUES(253,1798172049423,'user','127.0.0.1','cb09e658e419917370da4ecec5ac787a','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(254,1798172049456,'partner:shop','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0143"}]',NULL);
INSERT INTO "audit" VALUES(255,1798172049456,'partner:shop','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(256,1798172049488,'partner:shop','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"}]',NULL);
INSERT INTO "audit" VALUES(257,1798172049538,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0143"}]',NULL);
INSERT INTO "audit" VALUES(258,1798172049538,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(259,1798172049574,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(260,1798172049574,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(261,1798172049574,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(262,1798172049574,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(263,1798172049589,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(264,1798172049616,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(265,1798172049635,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(266,1798172049682,'user','127.0.0.1','bd825b2479168b219289ca2e8b575677','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(267,1798172049829,'partner:shop','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0144"}]',NULL);
INSERT INTO "audit" VALUES(268,1798172049829,'partner:shop','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(269,1798172049876,'partner:shop','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************X"}]',NULL);
INSERT INTO "audit" VALUES(270,1798172049949,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0144"}]',NULL);
INSERT INTO "audit" VALUES(271,1798172049949,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(272,1798172049985,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************X"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(273,1798172049985,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(274,1798172049985,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(275,1798172049985,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(276,1798172050010,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0047"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(277,1798172050054,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(278,1798172050084,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(279,1798172050145,'user','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','bank.authorised','[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(280,1798172050206,'partner:shop','127.0.0.1','d98cb732aa59977a4c99aa0db56e4ec7','bank.authorisation_revoked','[{"field":"partner","before":"shop","after":null}]',NULL);
INSERT INTO "audit" VALUES(281,1798172050283,'system',NULL,'d98cb732aa59977a4c99aa0db56e4ec7','bank.declined','[{"field":"operation","before":null,"after":"revoke"},{"field":"reason","before":null,"after":"other"}]',NULL);
INSERT INTO "audit" VALUES(282,1798172050421,'user','127.0.0.1','45e897479563aea48d5182d94445ba7f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0146"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(283,1798172050421,'user','127.0.0.1','45e897479563aea48d5182d94445ba7f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(284,1798172050558,'user','127.0.0.1','70687601a6028535095da1b912f853b9','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0147"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(285,1798172050558,'user','127.0.0.1','70687601a6028535095da1b912f853b9','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(286,1798172050653,'user','127.0.0.1','d2b60390880e4162f913a885596f027f','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0148"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(287,1798172050653,'user','127.0.0.1','d2b60390880e4162f913a885596f027f','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(288,1798172050693,'staff:admin','127.0.0.1','d2b60390880e4162f913a885596f027f','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(289,1798172050711,'staff:admin','127.0.0.1','d2b60390880e4162f913a885596f027f','user.reset_sent','[{"field":"mobile","before":null,"after":"199****0148"}]','the customer called');
INSERT INTO "audit" VALUES(290,1798172050733,'staff:admin','127.0.0.1','d2b60390880e4162f913a885596f027f','staff.viewed_user','[]',NULL);
INSERT INTO "audit" VALUES(291,1798172050802,'user','127.0.0.1','64b46ab2ed8bb18837010c347a88b989','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0149"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(292,1798172050802,'user','127.0.0.1','64b46ab2ed8bb18837010c347a88b989','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(293,1798172050852,'user','127.0.0.1','64b46ab2ed8bb18837010c347a88b989','user.profile_changed','[{"field":"pending_email","before":null,"after":"t***@example.com"}]',NULL);
INSERT INTO "audit" VALUES(294,1798172050954,'user','127.0.0.1','7cae2c582f3a405f37ec43da2cea42c4','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0150"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(295,1798172050954,'user','127.0.0.1','7cae2c582f3a405f37ec43da2cea42c4','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(296,1798172050998,'user','127.0.0.1','7cae2c582f3a405f37ec43da2cea42c4','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(297,1798172051113,'user','127.0.0.1','160170fe5f292cfe730f01334d5975a7','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0151"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(298,1798172051113,'user','127.0.0.1','160170fe5f292cfe730f01334d5975a7','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(299,1798172051190,'partner:shop','127.0.0.1','d41b166a8e8e5be79c75ac77c7678f87','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0153"}]',NULL);
INSERT INTO "audit" VALUES(300,1798172051190,'partner:shop','127.0.0.1','d41b166a8e8e5be79c75ac77c7678f87','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(301,1798172051226,'user','127.0.0.1','d41b166a8e8e5be79c75ac77c7678f87','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(302,1798172051434,'user','127.0.0.1','6769279b34e75665381c5b682677ba7c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0156"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(303,1798172051434,'user','127.0.0.1','6769279b34e75665381c5b682677ba7c','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(304,1798172051472,'user','127.0.0.1','6769279b34e75665381c5b682677ba7c','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(305,1798172051618,'user','127.0.0.1','20524b91e90d9996e9faac828d50ea93','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0157"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(306,1798172051618,'user','127.0.0.1','20524b91e90d9996e9faac828d50ea93','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(307,1798172051699,'user','127.0.0.1','20524b91e90d9996e9faac828d50ea93','user.sign_in_method_added','[{"field":"method","before":null,"after":"passkey"}]',NULL);
INSERT INTO "audit" VALUES(308,1798172051749,'user','127.0.0.1','20524b91e90d9996e9faac828d50ea93','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(309,1798172051866,'user','127.0.0.1','86af9646c644bd579013c31bf7a58e99','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0158"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(310,1798172051866,'user','127.0.0.1','86af9646c644bd579013c31bf7a58e99','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(311,1798172051978,'partner:app','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(312,1798172051989,'user','127.0.0.1','6c008bb7b60bc22f2c64dc5fc23f64e4','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(313,1798172052058,'user','127.0.0.1','79894a458dad1c1783d0218ce222c891','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0159"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(314,1798172052058,'user','127.0.0.1','79894a458dad1c1783d0218ce222c891','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(315,1798172052171,'user','127.0.0.1','c966585a5dc45e3e1e0a2d42040ae0cb','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0160"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(316,1798172052171,'user','127.0.0.1','c966585a5dc45e3e1e0a2d42040ae0cb','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(317,1798172052213,'user','127.0.0.1','c966585a5dc45e3e1e0a2d42040ae0cb','user.signed_in','[{"field":"method","before":null,"after":"password"}]',NULL);
INSERT INTO "audit" VALUES(318,1798172052293,'user','127.0.0.1','68524ecdbdda639bb7b7a87580c2f359','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0161"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(319,1798172052293,'user','127.0.0.1','68524ecdbdda639bb7b7a87580c2f359','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(320,1798172052363,'user','127.0.0.1','7432cfe67dd5dd62823668b1925eef81','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0162"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(321,1798172052363,'user','127.0.0.1','7432cfe67dd5dd62823668b1925eef81','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(322,1798172052401,'user','127.0.0.1','7432cfe67dd5dd62823668b1925eef81','user.consent_given','[{"field":"recipient","before":null,"after":"travel"},{"field":"data","before":null,"after":"openid profile offline_access"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(323,1798172052451,'user','127.0.0.1','b47a2637fe828bce3e518cedcb605269','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0163"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(324,1798172052451,'user','127.0.0.1','b47a2637fe828bce3e518cedcb605269','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(325,1798172052484,'user','127.0.0.1','b47a2637fe828bce3e518cedcb605269','user.consent_given','[{"field":"recipient","before":null,"after":"tours"},{"field":"data","before":null,"after":"openid profile offline_access"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(326,1798172052506,'user','127.0.0.1','b47a2637fe828bce3e518cedcb605269','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(327,1798172052527,'partner:late','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"late"},{"field":"mobile","before":null,"after":"199****0165"}]',NULL);
INSERT INTO "audit" VALUES(328,1798172052527,'partner:late','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.linked','[{"field":"partner","before":null,"after":"late"}]',NULL);
INSERT INTO "audit" VALUES(329,1798172052547,'partner:late','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************0"}]',NULL);
INSERT INTO "audit" VALUES(330,1798172052586,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0165"}]',NULL);
INSERT INTO "audit" VALUES(331,1798172052586,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(332,1798172052615,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************0"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(333,1798172052615,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(334,1798172052615,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(335,1798172052615,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.consent_given','[{"field":"recipient","before":null,"after":"late"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(336,1798172052621,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','bank.account_opened','[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(337,1798172052642,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','user.activated','[{"field":"status","before":"pre_opened","after":"active"}]',NULL);
INSERT INTO "audit" VALUES(338,1798172052658,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','bank.trade_password_set','[]',NULL);
INSERT INTO "audit" VALUES(339,1798172052701,'user','127.0.0.1','b7d1c5d242a77dabc1394468fc5566f6','bank.authorised','[{"field":"partner","before":null,"after":"late"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-25"}]',NULL);
INSERT INTO "audit" VALUES(340,1798172052811,'user','127.0.0.1','d4388116a3b38b4dc2ed5c99aa5d5d5c','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0166"},{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(341,1798172052811,'user','127.0.0.1','d4388116a3b38b4dc2ed5c99aa5d5d5c','user.signed_in','[{"field":"method","before":null,"after":"code"}]',NULL);
INSERT INTO "audit" VALUES(342,1798172052856,'user','127.0.0.1','d4388116a3b38b4dc2ed5c99aa5d5d5c','user.signed_out','[]',NULL);
INSERT INTO "audit" VALUES(343,1798172052874,'partner:shop','127.0.0.1','2b60ee0c728e98f71de382f2e376f4bd','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0164"}]',NULL);
INSERT INTO "audit" VALUES(344,1798172052874,'partner:shop','127.0.0.1','2b60ee0c728e98f71de382f2e376f4bd','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(345,1798172052894,'partner:pushed','127.0.0.1','6eef91d3b80f8ff25ccab0f49104a2e5','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"pushed"},{"field":"mobile","before":null,"after":"199****0167"}]',NULL);
INSERT INTO "audit" VALUES(346,1798172052894,'partner:pushed','127.0.0.1','6eef91d3b80f8ff25ccab0f49104a2e5','user.linked','[{"field":"partner","before":null,"after":"pushed"}]',NULL);
INSERT INTO "audit" VALUES(347,1798172052941,'partner:shop','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.registered','[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0168"}]',NULL);
INSERT INTO "audit" VALUES(348,1798172052941,'partner:shop','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.linked','[{"field":"partner","before":null,"after":"shop"}]',NULL);
INSERT INTO "audit" VALUES(349,1798172052964,'partner:shop','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.identity_stated','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************5"}]',NULL);
INSERT INTO "audit" VALUES(350,1798172053028,'user','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.contact_proven','[{"field":"mobile","before":null,"after":"199****0168"}]',NULL);
INSERT INTO "audit" VALUES(351,1798172053028,'user','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.signed_in','[{"field":"method","before":null,"after":"code partner_flow"}]',NULL);
INSERT INTO "audit" VALUES(352,1798172053060,'user','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.identity_verified','[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************5"},{"field":"verified_by","before":null,"after":"vendor"}]',NULL);
INSERT INTO "audit" VALUES(353,1798172053060,'user','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.terms_accepted','[{"field":"terms","before":null,"after":"1"}]',NULL);
INSERT INTO "audit" VALUES(354,1798172053060,'user','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.consent_given','[{"field":"recipient","before":null,"after":"Sandbox Bank"},{"field":"data","before":null,"after":"name, document, card, mobile"},{"field":"version","before":null,"after":"1/1"}]',NULL);
INSERT INTO "audit" VALUES(355,1798172053060,'user','127.0.0.1','a18a978ea6f28d6da09889c85cbbcfa6','user.consent_given','[{"field":"recipient","before":null,"after":"shop"},{"field":"data","before":null,"after":"card"},{"field":"version","before":null,"after":"1/1"}]',NULL);
CREATE TABLE authentications (
    session_id TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
    method TEXT NOT NULL,
    at BIGINT NOT NULL,
    PRIMARY KEY (session_id, method)
);
INSERT INTO "authentications" VALUES('bc8d0afebf5fe033f431d4fbf3b6cdd0','code',1798172040450);
INSERT INTO "authentications" VALUES('2ed315edbb5d9ab371e0c54cdd2640de','code',1798172040566);
INSERT INTO "authentications" VALUES('d92322efc61f9beb036b43eafb4288a0','code',1798172040829);
INSERT INTO "authentications" VALUES('6cd1f26ba8440b8510684301b751b978','code',1798172041763);
INSERT INTO "authentications" VALUES('2006503472cb86ec282848593ad0bb33','password',1798172041943);
INSERT INTO "authentications" VALUES('74c2a2398765e12d587ed298356121fa','code',1798172042314);
INSERT INTO "authentications" VALUES('74c2a2398765e12d587ed298356121fa','partner_flow',1798172042314);
INSERT INTO "authentications" VALUES('35a55937f89373180fbe8885679436a3','code',1798172042690);
INSERT INTO "authentications" VALUES('35a55937f89373180fbe8885679436a3','partner_flow',1798172042690);
INSERT INTO "authentications" VALUES('35a55937f89373180fbe8885679436a3','password',1798172042938);
INSERT INTO "authentications" VALUES('a8a94ebdd297343449b6a9ffbf7d2509','code',1798172043068);
INSERT INTO "authentications" VALUES('a8a94ebdd297343449b6a9ffbf7d2509','partner_flow',1798172043068);
INSERT INTO "authentications" VALUES('11f53cd100a53045e5d497c3f9c4d84d','code',1798172043840);
INSERT INTO "authentications" VALUES('11f53cd100a53045e5d497c3f9c4d84d','partner_flow',1798172043840);
INSERT INTO "authentications" VALUES('c6a4d34ddd0313c8f4b42637de46be09','code',1798172043971);
INSERT INTO "authentications" VALUES('c6a4d34ddd0313c8f4b42637de46be09','partner_flow',1798172043971);
INSERT INTO "authentications" VALUES('b4ec491ca116717b752cc417019325d0','code',1798172044078);
INSERT INTO "authentications" VALUES('b4ec491ca116717b752cc417019325d0','passkey',1798172044149);
INSERT INTO "authentications" VALUES('ee388fd9bbc5e7d9a47a5e93807242a6','passkey',1798172044180);
INSERT INTO "authentications" VALUES('3c179db7c3b185142303a24cf501f05a','code',1798172044268);
INSERT INTO "authentications" VALUES('3c179db7c3b185142303a24cf501f05a','password',1798172044328);
INSERT INTO "authentications" VALUES('3c179db7c3b185142303a24cf501f05a','authenticator',1798172044329);
INSERT INTO "authentications" VALUES('717a4c03ca48b1ca85e66d15cfc57190','code',1798172044465);
INSERT INTO "authentications" VALUES('cb2caed242f6d45a4484be8b8c244a85','code',1798172044597);
INSERT INTO "authentications" VALUES('cb2caed242f6d45a4484be8b8c244a85','upstream',1798172044597);
INSERT INTO "authentications" VALUES('487492f7602a9995b7b85ed29d9627fe','code',1798172044874);
INSERT INTO "authentications" VALUES('9c478d0d1c6adea5ccc8b1f89c84e217','code',1798172046986);
INSERT INTO "authentications" VALUES('188632ce829a72e6a4f6998f37d32993','code',1798172047338);
INSERT INTO "authentications" VALUES('777d1400adbf1ac6799887c2824096cf','code',1798172047888);
INSERT INTO "authentications" VALUES('777d1400adbf1ac6799887c2824096cf','partner_flow',1798172047888);
INSERT INTO "authentications" VALUES('777d1400adbf1ac6799887c2824096cf','password',1798172048131);
INSERT INTO "authentications" VALUES('c0f89098550abf26541f310167a33e27','code',1798172048700);
INSERT INTO "authentications" VALUES('825b3b056b75cb5dc86cf5aafdc953ba','password',1798172048747);
INSERT INTO "authentications" VALUES('d8dc466fc4add0c48b4f9212432ebb8c','code',1798172048829);
INSERT INTO "authentications" VALUES('d66a499bd8011c3b525bda5e14068172','code',1798172048909);
INSERT INTO "authentications" VALUES('a5381ffff784eb560a63af179b4276c3','code',1798172049149);
INSERT INTO "authentications" VALUES('a5381ffff784eb560a63af179b4276c3','partner_flow',1798172049149);
INSERT INTO "authentications" VALUES('2f67a38f3ed731fb6ae3a03fa26a5d85','code',1798172049423);
INSERT INTO "authentications" VALUES('2f67a38f3ed731fb6ae3a03fa26a5d85','partner_flow',1798172049423);
INSERT INTO "authentications" VALUES('b5543f6c19e7fe6451874b95efa3336f','code',1798172049538);
INSERT INTO "authentications" VALUES('b5543f6c19e7fe6451874b95efa3336f','partner_flow',1798172049538);
INSERT INTO "authentications" VALUES('b5543f6c19e7fe6451874b95efa3336f','pay_password',1798172049770);
INSERT INTO "authentications" VALUES('62540706610cc8420404b980d178e599','code',1798172049949);
INSERT INTO "authentications" VALUES('62540706610cc8420404b980d178e599','partner_flow',1798172049949);
INSERT INTO "authentications" VALUES('1f93de4e1101dad17d4cbf35d42417ea','code',1798172050421);
INSERT INTO "authentications" VALUES('5a5bb9e99c9d183a44a8d89275b66186','code',1798172050558);
INSERT INTO "authentications" VALUES('6a3db87cad9529737edceb16d424019e','code',1798172050653);
INSERT INTO "authentications" VALUES('6b749152f3d848bdabb6a962ebe92366','code',1798172050802);
INSERT INTO "authentications" VALUES('6b749152f3d848bdabb6a962ebe92366','password',1798172050849);
INSERT INTO "authentications" VALUES('9d752e410ece4a44754856b4c9fdfe62','code',1798172050954);
INSERT INTO "authentications" VALUES('9d752e410ece4a44754856b4c9fdfe62','pay_password',1798172051039);
INSERT INTO "authentications" VALUES('a3579f78c3087be8873141d8538ed03f','code',1798172051113);
INSERT INTO "authentications" VALUES('a3579f78c3087be8873141d8538ed03f','password',1798172051153);
INSERT INTO "authentications" VALUES('d3b133dec738355442a0953256a8140e','password',1798172051226);
INSERT INTO "authentications" VALUES('9c782e54b813d210efeec19f7ce2d2dd','code',1798172051434);
INSERT INTO "authentications" VALUES('01bcdb68754a54c049c80e9266ecfc7d','code',1798172051618);
INSERT INTO "authentications" VALUES('01bcdb68754a54c049c80e9266ecfc7d','passkey',1798172051699);
INSERT INTO "authentications" VALUES('ec50b8459ddcdbdc49b98a8a6f80934e','password',1798172051749);
INSERT INTO "authentications" VALUES('2303df6eb7634b13ff40566dccd109e0','code',1798172051866);
INSERT INTO "authentications" VALUES('46d11af268a39279440849bc3ee18c88','password',1798172051978);
INSERT INTO "authentications" VALUES('26c16704c14212327a4883f276a81714','password',1798172051989);
INSERT INTO "authentications" VALUES('35c12c32a38ff1e6e89e60074c3c6adf','code',1798172052058);
INSERT INTO "authentications" VALUES('e38eafc12fa69344ec972cacacc2d95e','code',1798172052171);
INSERT INTO "authentications" VALUES('9d4ebe9fdbcc73840b94aca7bc0ce8dc','password',1798172052213);
INSERT INTO "authentications" VALUES('29ea2d73b40269545deeb4b2c91a60bf','code',1798172052293);
INSERT INTO "authentications" VALUES('204d6f6bd65bafead5ca93ed5c5de90a','code',1798172052363);
INSERT INTO "authentications" VALUES('b43fd61d192a2a8b3ff5f02a07458b64','code',1798172052586);
INSERT INTO "authentications" VALUES('b43fd61d192a2a8b3ff5f02a07458b64','partner_flow',1798172052586);
INSERT INTO "authentications" VALUES('15e97f96eb772a825f7bf9059efb7cfc','code',1798172053028);
INSERT INTO "authentications" VALUES('15e97f96eb772a825f7bf9059efb7cfc','partner_flow',1798172053028);
CREATE TABLE authenticators (
    uid TEXT PRIMARY KEY NOT NULL REFERENCES users,
    sealed_factor TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
INSERT INTO "authenticators" VALUES('2fd78779e0d26041caeefd559afc4449','a67f4db2.Jjxul0o9X3su+jgZPUHVzh+NKlnAssAvnrMPYrTS+e9OZY2G6fteET1PRNsL0/D3/TjstQ4vBWxc/EyGTqPmSH4L12f7S9Zvi5kMDwHSYAzk3Ea20G9c6nVGr5YiyIwJxAZRr1C4z8o5LNv51mxeGuJOy7cAfTI4C0ah4tiS938sUi3+Ds9TF0NqbnBsRZJdlB1dR2y8gydrw2L6km8/Wlq30XUkJ3vR2J5qsOgkSVLDe7P3+86NLKVg7ZEvlBCGWt2pcE0iKmQG76Y46LRZXtzNhW/e+DEOhyHV9g6oxIPtUYl4zM7heLLnmCDwZtXXWQwV+dIkIeFGC+zWaOTOX7dr5Zk/BYNN72x5sWczENXD8ajbwpbM+WZB2Jvia+AXHLCnp6BvQfhySFE2j1na4fCTGxe1LhXQis56QsGQt8S8bhRXd037/iwp/fWSoD7NjNM6mzs1Miu1Mdq+0KdAGdQIVYmelHHDkslTKoNPM3rAfbih6731Pf8pOSuYRbZaKpoxSxduc79tyibFft85WCy3YzjNPqrPdzhAe+wtcp3p/zf+oJ6gzKDU4/A0MR3hYUg4pZgn6GUX6KBGfEh8LalqMHFgml8YtbpWjTx8eDEvuSV9vMyA5xbo7P0x648QF5FU88fnP9WTSvv79teyKCFIZS5KCh8OzhbZCgd/FGvvhtQ8fcFRWqHNbWuj4PhnmpwKrNth+IvsP4aGNqaRghMCJyyheGw4pNZHgzZCujgis6bYHErSgAdsWsQ=',1798172044329);
CREATE TABLE authorisations (
    uid TEXT NOT NULL REFERENCES users,
    partner_id TEXT NOT NULL,
    cap_fen BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    granted_at BIGINT NOT NULL, review_at BIGINT,
    PRIMARY KEY (uid, partner_id)
);
INSERT INTO "authorisations" VALUES('fd4c83754ab435a10037620b178be99c','shop',120050,1829750400000,1798172042455,1829095200000);
INSERT INTO "authorisations" VALUES('c09af7517422c7f88a352fb5bfc2faa9','shop',120050,1829750400000,1798172042866,1829095200000);
INSERT INTO "authorisations" VALUES('da40c098727b3529a903fede90720e89','shop',120050,1829750400000,1798172043190,1829095200000);
INSERT INTO "authorisations" VALUES('22ce4c0dd0af7b3b88e991c5cc474b22','shop',120050,1829750400000,1798172048061,1829095200000);
INSERT INTO "authorisations" VALUES('bd825b2479168b219289ca2e8b575677','shop',120050,1829750400000,1798172049682,1829095200000);
INSERT INTO "authorisations" VALUES('b7d1c5d242a77dabc1394468fc5566f6','late',120050,1829750400000,1798172052701,1829095200000);
CREATE TABLE avatars (
    uid TEXT PRIMARY KEY NOT NULL REFERENCES users,
    jpeg BLOB NOT NULL
);
INSERT INTO "avatars" VALUES('6c008bb7b60bc22f2c64dc5fc23f64e4',X'FFD8FFE000104A46494600010200000100010000FFC00011080100010003011100021101031101FFDB0043000503040404030504040405050506070C08070707070F0B0B090C110F1212110F111113161C1713141A1511111821181A1D1D1F1F1F13172224221E241C1E1F1EFFDB0043010505050706070E08080E1E1411141E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1E1EFFC4001F0000010501010101010100000000000000000102030405060708090A0BFFC400B5100002010303020403050504040000017D01020300041105122131410613516107227114328191A1082342B1C11552D1F02433627282090A161718191A25262728292A3435363738393A434445464748494A535455565758595A636465666768696A737475767778797A838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE1E2E3E4E5E6E7E8E9EAF1F2F3F4F5F6F7F8F9FAFFC4001F0100030101010101010101010000000000000102030405060708090A0BFFC400B51100020102040403040705040400010277000102031104052131061241510761711322328108144291A1B1C109233352F0156272D10A162434E125F11718191A262728292A35363738393A434445464748494A535455565758595A636465666768696A737475767778797A82838485868788898A92939495969798999AA2A3A4A5A6A7A8A9AAB2B3B4B5B6B7B8B9BAC2C3C4C5C6C7C8C9CAD2D3D4D5D6D7D8D9DAE2E3E4E5E6E7E8E9EAF2F3F4F5F6F7F8F9FAFFDA000C03010002110311003F00F8CA800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A002800A00FFFD9');
CREATE TABLE bank_accounts (
    uid TEXT NOT NULL REFERENCES users,
    kind TEXT NOT NULL,
    sealed_details TEXT NOT NULL,
    trade_password_set BOOLEAN NOT NULL,
    opened_at BIGINT NOT NULL, suspended BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (uid, kind)
);
INSERT INTO "bank_accounts" VALUES('fd4c83754ab435a10037620b178be99c','PERSONAL','a67f4db2.zltYEQunu6KXLLNwI4cd19AjG7QEF07AhpBoi542RGKtco6iUL8xqG4dKoTMUhw1CxMLkL6JamioT8s1cw7/nAr8v7UZzXkAa+KKyMfwdq919idDeLH5B5T9k00HZRMLwLfRZK3Mgu5duJu7e55MLklvKg==',1,1798172042362,0);
INSERT INTO "bank_accounts" VALUES('fd4c83754ab435a10037620b178be99c','BIDDER','a67f4db2.vX+Z33HihvxWOxmXfbrdyg8ePQG0KHqv3xo0+/GhcN+z1kg4OGgKwKiwj1UkA4TCQ3pT9m9jAK+wLHLmZ/xthIzArbCWQuVrOkJOtkMTbTQ99WFJoHP3Lv0Z7ZkyJf8htcNIW6LdYTptMWnXZwKx6vb6MA==',0,1798172042525,0);
INSERT INTO "bank_accounts" VALUES('c09af7517422c7f88a352fb5bfc2faa9','PERSONAL','a67f4db2.Yd8HjW4y8JuMxrIxpz99YIgTH6aC6ef1VHywuus2Xq+nkLA4cDdNDiX4jKiGkx5RfJtKt2IKLeMSovI9tNJvrqwoqiEqORNsEVYjv+07af6Ej+87FhmtuTbvMMcxsMFAcl5fSF/1Q2Jtzy9QIqHUwkFGBw==',1,1798172042754,1);
INSERT INTO "bank_accounts" VALUES('da40c098727b3529a903fede90720e89','PERSONAL','a67f4db2.C9wdANA/Fo1NrV6jODlSZL2j9YVnw0G+24ZrMZFyVa7bFWTOPkkaVlXQDcDCMSya44s869clnkcB/bOvlxQsbPw8i1lEM3kI/dBzTZhDahKdc+wL0wJzATZfsjGtU1XkwzlCgTFknYxlujYz2Tf/KatA6w==',1,1798172043107,1);
INSERT INTO "bank_accounts" VALUES('22ce4c0dd0af7b3b88e991c5cc474b22','PERSONAL','a67f4db2.vnAE4NLWY+yuhbn1nQt5pk3oV2X7v8ae+MYJ+GOiyVGiZrrECLEyBPLQMYJ9gKsec4FQbsb3PYbg9HAiDAfoWK9EwPO82itzs11yzA2qbQGq2kYJli9tHsdmADJPhsa3I0VB/WsRqAUktXTyEcOU4ovsRQ==',1,1798172047938,0);
INSERT INTO "bank_accounts" VALUES('86c02847917febadee803d94335b7cbf','PERSONAL','a67f4db2.wJJANdadGZ9tNxpikpe9Q5R7Kzdw+KBX3AYEmTMdvvhLph9Q6IWcPi+DpjrUyjqlPeApPxcTkPNUTbbonfTZgLw3aBkiN6M9UMCcXe1/baGg8HJg6ahrrJF8W14J8xgLYHB/KHdUcOuIXGXRJagtVO2HSQ==',0,1798172049233,0);
INSERT INTO "bank_accounts" VALUES('bd825b2479168b219289ca2e8b575677','PERSONAL','a67f4db2./hGppIT9UldMZXXA+vTy+hR5URo+uEy0GNEvQY1wrm70LZyEaJRTXowc5uDohOd0PkpRpwkvL39ibDqZqd123vmjX7HKyFNFwtf8FR0fw7ARcc6wMZhshggm8GhwGUdH1GFeSXcnyVxEyLknwNzoWU71gw==',1,1798172049589,0);
INSERT INTO "bank_accounts" VALUES('d98cb732aa59977a4c99aa0db56e4ec7','PERSONAL','a67f4db2.3NlgctIZ5fSkXhMPCgkmq4h3ww9lK3hn81o7CFunD7sCnB6t7e2BKhJdTvr5Wpzw4QXHZUdTecGPguLZausqvoQJ1nNV+0oBFOGzUBI9C5h2kxawJtJGBkaOBZPtqILfICdt+fbpjKymmE0rEes2lon7xQ==',1,1798172050010,0);
INSERT INTO "bank_accounts" VALUES('b7d1c5d242a77dabc1394468fc5566f6','PERSONAL','a67f4db2.nhxNL1M+qpn7p0PEANHSdyEMrlZLIprcO7fmkNWetF7/u0t+33KmcjmlUSTp5b6+AggoDwFjp7gAmuIHJnD0gHlL1Kk4sazBKwdSRD5Lu3XAmhrtq1E8tQ2mOrbGkc79q11anM5iWJzgfV7kC6g1sdaKwA==',1,1798172052621,0);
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
, awaits_staff BOOLEAN NOT NULL DEFAULT FALSE, sealed_card TEXT);
INSERT INTO "bank_operations" VALUES(1,'61cad493e8c349e37b7bf33c951fc2eb','fd4c83754ab435a10037620b178be99c','shop','9cec2752cc196bd949f0bf192058828b1a77c702','open','succeeded',NULL,NULL,NULL,1798172042350,1798172067350,0,NULL);
INSERT INTO "bank_operations" VALUES(2,'b4c4e81cbe48de833fbf4e61e7caf3f6','fd4c83754ab435a10037620b178be99c','shop','9cec2752cc196bd949f0bf192058828b1a77c702','set_trade_password','succeeded',NULL,NULL,NULL,1798172042402,1798172067402,0,NULL);
INSERT INTO "bank_operations" VALUES(3,'283b41797675d6df60a0705b58bba13f','fd4c83754ab435a10037620b178be99c','shop','9cec2752cc196bd949f0bf192058828b1a77c702','authorise','succeeded',NULL,NULL,NULL,1798172042450,1798172067450,0,NULL);
INSERT INTO "bank_operations" VALUES(4,'2015e498ecef55a7e2569c7932a91850','c09af7517422c7f88a352fb5bfc2faa9','shop','26cdb8e3d683f967ea9c8e66e9c37a5d243ee986','open','succeeded',NULL,NULL,NULL,1798172042733,1798172067733,0,NULL);
INSERT INTO "bank_operations" VALUES(5,'b1b8318b31b27905c5279360f90f0893','c09af7517422c7f88a352fb5bfc2faa9','shop','26cdb8e3d683f967ea9c8e66e9c37a5d243ee986','set_trade_password','succeeded',NULL,NULL,NULL,1798172042798,1798172067798,0,NULL);
INSERT INTO "bank_operations" VALUES(6,'e162fabdf7ada6c71adf9234bb8e5ec0','c09af7517422c7f88a352fb5bfc2faa9','shop','26cdb8e3d683f967ea9c8e66e9c37a5d243ee986','authorise','succeeded',NULL,NULL,NULL,1798172042855,1798172067855,0,NULL);
INSERT INTO "bank_operations" VALUES(7,'61c653d18ee5848630375566c7f4b6a1','c09af7517422c7f88a352fb5bfc2faa9','0000',NULL,'suspend','succeeded',NULL,NULL,NULL,1798172042940,1798172068226,0,NULL);
INSERT INTO "bank_operations" VALUES(8,'54aacb435c480ba4553e8773edbfc19c','da40c098727b3529a903fede90720e89','shop','8c5c3782ca250596f11ba9aa05c30725bb08d3a4','open','succeeded',NULL,NULL,NULL,1798172043096,1798172068096,0,NULL);
INSERT INTO "bank_operations" VALUES(9,'a2b257be95e3ad6fb6daf97e3390c82b','da40c098727b3529a903fede90720e89','shop','8c5c3782ca250596f11ba9aa05c30725bb08d3a4','set_trade_password','succeeded',NULL,NULL,NULL,1798172043145,1798172068145,0,NULL);
INSERT INTO "bank_operations" VALUES(10,'d353fe50deced5ee0bc23635975066da','da40c098727b3529a903fede90720e89','shop','8c5c3782ca250596f11ba9aa05c30725bb08d3a4','authorise','succeeded',NULL,NULL,NULL,1798172043184,1798172068184,0,NULL);
INSERT INTO "bank_operations" VALUES(11,'b68823a1dabba5904e1819941c27ff8e','da40c098727b3529a903fede90720e89','0000',NULL,'suspend','succeeded',NULL,NULL,NULL,1798172043241,1798172068727,0,NULL);
INSERT INTO "bank_operations" VALUES(12,'fafead5166db0b1ca65daca0cce8d480','801faa6b3bc7dc4ca3a0f3ecde4cb072','shop','161796ad5ccf07f9f6416ad0989663fc7d05d1a4','open','declined',NULL,NULL,'card_declined',1798172043884,1798172068884,0,'a67f4db2.+DKinZlDkVtErK8ySwCN/h9FUPFmx8YlppZi85F2wO0xh4OLplKRX78IHujQWr81x2qSTB2jlp3RKFziEtKazLXK4Geb4GzEgFuEJyE=');
INSERT INTO "bank_operations" VALUES(13,'119385cce924c6390fae22625e987117','22ce4c0dd0af7b3b88e991c5cc474b22','shop','dfdf44e8ab1a6b9c5075f7a973f569c341b4e5c0','open','succeeded',NULL,NULL,NULL,1798172047923,1798172072923,0,NULL);
INSERT INTO "bank_operations" VALUES(14,'358468be2196554625705dce6624791c','22ce4c0dd0af7b3b88e991c5cc474b22','shop','dfdf44e8ab1a6b9c5075f7a973f569c341b4e5c0','set_trade_password','succeeded',NULL,NULL,NULL,1798172047979,1798172072979,0,NULL);
INSERT INTO "bank_operations" VALUES(15,'d4028b21b738ee9616d3734f3564e624','22ce4c0dd0af7b3b88e991c5cc474b22','shop','dfdf44e8ab1a6b9c5075f7a973f569c341b4e5c0','authorise','succeeded',NULL,NULL,NULL,1798172048046,1798172073046,0,NULL);
INSERT INTO "bank_operations" VALUES(16,'eaa1dc6f0edd71c690da76d706fb5eae','22ce4c0dd0af7b3b88e991c5cc474b22','0000',NULL,'set_trade_password','succeeded',NULL,NULL,NULL,1798172048186,1798172073265,0,NULL);
INSERT INTO "bank_operations" VALUES(17,'b5bd415881757d4dd0c83e75824073f4','86c02847917febadee803d94335b7cbf','shop','a95f76c7523311e1599105336dd7ec39676d8e01','open','succeeded',NULL,NULL,NULL,1798172049209,1798172074209,0,NULL);
INSERT INTO "bank_operations" VALUES(18,'ed71e7ec50157cb1146688eb573a4c4c','bd825b2479168b219289ca2e8b575677','shop','ffebeb3c845f20d80281df26cf82322143ae4d03','open','succeeded',NULL,NULL,NULL,1798172049574,1798172074574,0,NULL);
INSERT INTO "bank_operations" VALUES(19,'982ce545f7cb16d8f78d0aabfb7948e5','bd825b2479168b219289ca2e8b575677','shop','ffebeb3c845f20d80281df26cf82322143ae4d03','set_trade_password','succeeded',NULL,NULL,NULL,1798172049616,1798172074616,0,NULL);
INSERT INTO "bank_operations" VALUES(20,'51a6cdc3894bc6cbaf75f228d028b171','bd825b2479168b219289ca2e8b575677','shop','ffebeb3c845f20d80281df26cf82322143ae4d03','authorise','succeeded',NULL,NULL,NULL,1798172049670,1798172074670,0,NULL);
INSERT INTO "bank_operations" VALUES(21,'714c5f442c845a5671be299813d3e417','d98cb732aa59977a4c99aa0db56e4ec7','shop','2968edd54c0fc1a8cc95ed8399232808ff5a5dea','open','succeeded',NULL,NULL,NULL,1798172049985,1798172074985,0,NULL);
INSERT INTO "bank_operations" VALUES(22,'3d93a7c92227b9152d2e0fb53243720d','d98cb732aa59977a4c99aa0db56e4ec7','shop','2968edd54c0fc1a8cc95ed8399232808ff5a5dea','set_trade_password','succeeded',NULL,NULL,NULL,1798172050054,1798172075054,0,NULL);
INSERT INTO "bank_operations" VALUES(23,'568996d4f664b89f4e4b91b3e21f85ec','d98cb732aa59977a4c99aa0db56e4ec7','shop','2968edd54c0fc1a8cc95ed8399232808ff5a5dea','authorise','succeeded',NULL,NULL,NULL,1798172050127,1798172075127,0,NULL);
INSERT INTO "bank_operations" VALUES(24,'36e256d41a115a3a00d4fefbc4ab71f7','d98cb732aa59977a4c99aa0db56e4ec7','shop',NULL,'revoke','declined','a67f4db2.KFezDMt5MZYp6S19Z7ySg5vWZvsZztyogtR/zC6ll8pR5fmh8YOJgR3yqnGrRlFIIWRnQSphCPxV6KNzycNTisyyfNLsYQZgjWooHXq1ajPdQ/jWYTqWuv5HGyKxWvmht4wlTySQ8+SjKU8=',NULL,'other',1798172050206,1798172110283,1,NULL);
INSERT INTO "bank_operations" VALUES(25,'644a3c9a36e2ee0fd6598519492f5205','b7d1c5d242a77dabc1394468fc5566f6','late','32968858bb1fd0b4a09afd3e398b4c320a50765b','open','succeeded',NULL,NULL,NULL,1798172052615,1798172077615,0,NULL);
INSERT INTO "bank_operations" VALUES(26,'dd17e9271a3873fe2d9628e1962e8e7a','b7d1c5d242a77dabc1394468fc5566f6','late','32968858bb1fd0b4a09afd3e398b4c320a50765b','set_trade_password','succeeded',NULL,NULL,NULL,1798172052642,1798172077642,0,NULL);
INSERT INTO "bank_operations" VALUES(27,'d7c21693cb72940acec44ef7afecf6d6','b7d1c5d242a77dabc1394468fc5566f6','late','32968858bb1fd0b4a09afd3e398b4c320a50765b','authorise','succeeded',NULL,NULL,NULL,1798172052686,1798172077686,0,NULL);
INSERT INTO "bank_operations" VALUES(28,'50a568430c135b6581afdc5c867edc88','a18a978ea6f28d6da09889c85cbbcfa6','shop','232d3c1c749a21d635b6a5f500f9c25e7a930ef7','open','pending','a67f4db2.fgP47exACJpLR/fXq4JZNi7ErFcmEhrG60sggrfBsRX9/zbTgg1B0x8K6UCfFFa8w0ZWzmoTi+VgZyTJrb4o0SYSfrxKpNzIKtQlKjN5e7W05hrMyKhYW5NiTlmsqGtkk3JfMhmV+BcSVllhj4yCcKxe6OdCkSq5PxV1jwf1LJAZ1VhCQT0RF9IgSPvvp2pgk6qym8XwgoNwowSjsDwofRvChHQlq0UCieaPByr6qhiuw+NO+5bjHBISelZZVTbSt/uCNrpC45ysrV6nAaDoCsrC+uadFQ9Urv/MTpETn8bhwkezmwDDbj74g1QdhkzL+IU=','a67f4db2.1a5864369cc15d00e7cb3a5718bc9b428d30a61e',NULL,1798172053060,1798172055071,0,NULL);
CREATE TABLE challenges (
    id TEXT PRIMARY KEY NOT NULL,
    contact TEXT NOT NULL,
    uid TEXT,
    browser_hash TEXT,
    sealed_details TEXT NOT NULL,
    state TEXT NOT NULL,
    expires_at BIGINT NOT NULL
, session_id TEXT, sealed_evidence TEXT);
INSERT INTO "challenges" VALUES('9b2e64e6cba59e672e5d4f96969c22763c652bc1','+8619900000103','6c40fd6d7b84451162a1b19641498816','d9b9f0a22e08c8602c6ebefd33be8833615d3224','a67f4db2.1l76tNjgaLrhWeFb4lV27IUffQMX3BCmODA+OC5MWtext1ywwIe5tj30HNXX4X33LyuyiwjnP5wXkLu6gABuIUad3eWh4k1XuEs6gM5rWHBjeS0O8ULqcN4YmCaJU/E5RBDtfQxCWkktxPjDC0V/LB4D6V7RQ8rRdz35Kn0q4Bp7jmKeZFvAVOft9FrH4hVrFZzlFtIgcOH3PwPFUcJTVB8BaDDSesWh/TboG+LFrlgXNptAbHKhCqiSLG0ro4FGHBgzPpgzX1vtKtpuYxsB6TbZ7t5w/28YU4xgBsOzAbwc3Dd+7XR5khDy/W4HSDZprPuLyGSykdRUKj6bvTD2WRBniAiubyNDTMvxngVEBZWq5nE/RQ==','done',1798172640450,NULL,'a67f4db2.3TDUaVERx0uDI4weRsQBMKG7bXf4j8aidhpLF5K9E8Uxf06l+OSs2oYbjLrYvWKeJuv0jPKSzKUdn9nowKOpOPL0T8cxaagOFXi5Fj0TVGqYr/ffa2fLBjrY5CGG2HSMpgK4oi2wOy518a+0ITJoII6QX2m6GJQjnLSZndiV5tKW1HrFHeOvoQbqvlNsns7NTdEVf41xknUV/Tx/zLMd9kqYIR4tJk6LxeW44tmTPgXOHGFWeHcfl3/r1qs93SKJnQi+rAV38pJhrKe3sl3Mx2uiwL/JeSY=');
INSERT INTO "challenges" VALUES('c521288e703f0f9f80f06228cd9aed46ea2cc097','+8619900000104','6c008bb7b60bc22f2c64dc5fc23f64e4','28f267c883709687f4d7d187e958b6c1d1c30d88','a67f4db2.C/cKn5W0fNeWjBl1hOLI1XpPVK8uUbVodSl0N7T8CPPGcU1GEFNTOESQkoCt/yatXYKO6UMAPHt0T2ANKC0cGgCJhqWyhYuTxIaLQUvd9giYzqycagxwoY9W7m6rUK4q8QhDAmVei8Vo6cI/QMMX9F469VgTj4zgSxVr82DHSITjRS55GnNQD+mYORIitIhb2EdrRDPV6BdDpiuI2zsRGFCc3TZzEitltSPNJ7i5tYLB2yw/NxU+xHc2eiVkAELWn2yVOFN9g15x/gciR7ZZ8baKYhZg4mnimYAkpSiRzldKnOyt/XxuTBDb51rMcnVSQqjneavEJONNI0w9AAMxAG/zhjP13PU4OeJXZ7jsNArdQVXMeA==','done',1798172640566,NULL,'a67f4db2.Eyk1VsmktSEkj/UXD6CW70taGRwCVZzxXyTF6MqKp6vZffL/87QJ1T+9VHyAmiEOXUgmcEHsIIWkhPeWwqWb+H/O6ztf+lUx80NFZzm1MLgSbDXMCRFo28c+d6LW4GkZUl4vfXPo5ewwPSXDbJFYQeN3z7YXeSxUAwCthndU/IfDr6Dq24KCEQHDeUdjbdvNf2dtQhKmQ74Vnt1syW7zVnGfG/nbapegsxIDPH3EVhbn3bA+/aEAtEXbE1NPITM2329K6FkcSyJ4pH5TsXeAQuxBlc6vtlM=');
INSERT INTO "challenges" VALUES('e689c8ab8d9095487f001a3a62049305db9ee527','+8619900000105','722ac2a3f18ed50633d450ba879dcfc9','b1b99a70659f2b819e862aca36eebc15b324e733','a67f4db2.XWABF8kKz4kcaHmCPfmYtye37JBgip7pUzf5B8GViKT5qMN8HEcvxernFLCzA/Hr1ftZ8ssD14cWPL7736ZmuifUR6t4HwFnxjYLp3nt3h9L3WygCRkOxtrGA8Rcy9uCbDS+fNIjs5UmWMyjYW2Oj4KO8Jfj7CqBrHHUg2iB7op/JdL9RZWjGk+Md4gwbEHxytCgxx3Zer15Z8bAkFrqH2CVNz0GT0GibobRh8UM2XW2dd6oc9ZN3Nwy0gyWhUKQkl1N8vrMmlYV5kKtWa1UW7MZu91rzq8bBPEX/qBikDrh81pJxDR0f/b/p/7L/XxcgwTi8PpUGAUBiKmGJ8m7vuZr9qCToLUDeR/5nD86UYUGhuFMVA==','done',1798172640829,NULL,'a67f4db2.BD61m1NvLoIe7Ksc3CbzDr9k8aWE5ZonNTgjMco9OwtW4A3eJ4tmYWZ5EzKm6uhXToNKlRrjR4O/SIvzjPfeQzCQg4xWDNXvfRXVxOWeHhKxMm7gxRNEoOAB4XYDuFrR9fhltFobC9s+luG6MEL4uiZ45IXrw/CuZuNNs432NcNUGKLrGp0MEMG3T+Tz/sZJd98Bmuj0dw5Iv/0FUfA858/V1ncQfLIOorduS1jh8f1W2kOu4YC8kqlHMns2N4IyPs1Vg8vDQJSqjAPITW+3kJli4gwZ8y4=');
INSERT INTO "challenges" VALUES('33977d373479fa2384cb77f5893216839a17990d','+8619900000110','0bc3314a56e1241d9131c9fa81b5c98e','325b45ac3d749824b299ff6e9af6834171c8c53a','a67f4db2.0yYWtM5Y7NO6UcvJBeyFv3s1IbFEhTY+Sk28LcPnzMaSS8PJ/Gd7c/VV0lVLTpqmssL9bbNCpS9hyHc8s/CBQV11qfYsIhoIkbbuYZ0Ky7J7YGa30j3NYNTH1eUA0As+GJmtB8WuNnxRpPX9s/WsolS/y8hTBS/bKaB7e9JhVh9OL3THjCV1J9le47BLMIaZdfhhhxgpFDNkU9N1h/EyRIlHHVKru5tYauaCm6M6WpjSioBcA2LtmBrHTLFrlROCz0c3JfwwZAeIC0KbpcC2n6/td8PS5CwBQDO2lju+uiC55sHB3ODMFILA1NzK8YKyWg8EoDSy/PoBMmU9O75JAzagmsyT3C59H830zAFWt6qSR9WXDw==','done',1798172641763,NULL,'a67f4db2.ysB7WrLyZn0ZlQbZu0FaJBl4P4bhEVHAivFJrQvHJ7A6RrG1UETviBUPOQcPo5B01wnYWnQYL4ijfERnw3UzGZnxkjp6S5WGs/5ILhQncwim/p0gYSAmZ4v7BjcIdu7fbpARcmuB2DQPUbBgsj1rQYEV1ZiDna0u16kQLSQLJvaom3n2e3LF2AdX2rvLOmVCMOZMtOf7/7Tc/taT3WH0/xsP22BIkj0f6If9VNEkxayssBwoVju7gqdL42Z5dlWbCbllhkIlXeFdCwI5ja2m4bycaxV1QwA=');
INSERT INTO "challenges" VALUES('1389cfde6bea3a40a7dacbae670404b1ddf3a973','+8619900000119','fd4c83754ab435a10037620b178be99c','d411c15c780497299184788612ca566a9a7bd0ae','a67f4db2.A1Lk5d9oqV1kso1EE8LsCIPn2syAp07zcvuePOtJZGYhwiw5VYgaVJkd6LzSOe4Yk1KiFU74hLLKLDvDuk+I8W19V9VclJ2sPrF5tFnxIXG6ukWdt0iaYRnTQEAJ/V3fXrllqjgxWMWRmnDsDDie00X8aP/yl/IP5vHpPKz1IPtGsQbKeZw=','done',1798172642314,NULL,'a67f4db2.PB4NGpAziW2yqEoeEKermaO6W8lpg8mWtwSz+QReEO4uirDGtxNmlI7Gw6XYnfXrll6trIRLu669p0ZM48Qw6pEH64s+ErwNY6pJ2it4GE+tTxmE7H0IX95ZW9t0aEzy8gbXah040aB0rUXSWNKSubJ3xO4kU3qDKAMWqhFyMnwDdnhNUVmeDOkuXNVl2SXP4ktYezo47kwbDli3aKJh0qMJQj4gCYX3GRnpBu7A29KcIMjSdgHAffZ/LoMynMWRm3rzHP2pGmhiWuUjyPCVrSIX72EyoH4p7SSElD3Ka29o7Iz0/saFjXhZqXjRGm4yEJjCvpE=');
INSERT INTO "challenges" VALUES('c58426a4f9f548342a502413c522c863c18deea9','+8619900000120','c09af7517422c7f88a352fb5bfc2faa9','d8079978d5ab9d8473d83d54d2339446e413b030','a67f4db2.CKumEXQQMLmjpe7uF8e3M79TTc9JZgnzWWwQYAw443kTRrxYfOm3D/XR699d3CrrYPJpJ6oxAMI2InIIX62CtMVz9/hyQFHMkeRP9KcqSZQdOHx7dELV2st045/8ORfZU4jNAw+u38dR8gjQJpnogfRGWieQdJSCwE7lw6ZIuDNHUIvBZpY=','done',1798172642690,NULL,'a67f4db2.vcalWEBbDQJWjTtyDJ3fGj5r2YIcvPdiH6ucfZOVDT84z+i4RRo/VqO3XAOyJvL4TXiWSjMLOWAinWaohYHgvu9CpGRbDw/s5b7aZqyAHwRVqBSxj8wKRyr8ebZ2SKTOTOQeyP4rXAnfbxKAGBY+cnoy75ldeaaEBgA4ZxHfxseNW7+c0TB2OlqBTtun7A+lxPiesVRaCuS9UPLMA5fYX4KbKyyuZNAL55Lum1KZf17prxNREHrS/z54huclQyZOyyUvdQ/dD3bp0jF0Xz9fGNjUrRtp1t8LGDThhuX5t3fMnM5bW6TeX66bVl0IZCB9deovTaE=');
INSERT INTO "challenges" VALUES('c5c044aef7a39def8e92762282b9557605a70be4','+8619900000121','da40c098727b3529a903fede90720e89','d33550feb30e339ef2ade8d5741f2d775efd85cf','a67f4db2.rVu0eY768nhugQS11A0xM/wcbOWVJZhkYXXYvTNKRS/wsX9ssKNZh9CE4YRf6QglCpsQeErfMB+Y7qev1l9+3V1cDW4qi1FO+nkOWztN7RAPWYKd1oQChF9glC+l2N397AQYDjPth/iywqJYfGNHzZ83RRRw5zuMpwRyjAlAuLb59KxbhCM=','done',1798172643068,NULL,'a67f4db2.+mL3yVPHG/mrFh0dRS0UH2hcYZEM7yiLuvNFiEz1ccELYKfZayxSJk8gEp4kUr41pcsDLmSYHvwzmEH1TAlbUixyztiPOrXQe4CS2UCiFpO+ND/0CYw5RYoSB0iEa7HKoGH5Go3YwazcadLdgP4iOoSUNI2SKBs5SZ2AmfnPgUV/ZQIlVahAELnpue7gj1PnGN6BGWHqyZKKmdUQ1UOxKB+MbZNqMQVDTUbx+RrXgp/0/0eDN0Y8ukqzkl8Ko2MBuk5J+eNTQ6AYOb+rHgpVc7Un9mnQQGk37O6MDYpJXC+9loKBc5S7w5/P9H14cyxaIh+iXsw=');
INSERT INTO "challenges" VALUES('59f02dfa78c1495742e08a3d089068d74b91dcfa','+8619900000122','801faa6b3bc7dc4ca3a0f3ecde4cb072','72c7efe2b921916cc2ea9b90f9eac0c658216459','a67f4db2.SXItaX5A0+Z0FkmZdJPIwL5dsJH3XUZmIxDT3zsW97X78ARkzCKnU9U2k6BatldUem0Kf6wT7UGOCNW4/A6g1wcT9hDA2TFIFxPkf4DNCjnBNAIMO8e4+ZpmViQ7oLY3s+j4cseERlQ4ICjEb4AH/K6B9AOZtaSZqKtN9GxEZvUGcNDQwUs=','done',1798172643840,NULL,'a67f4db2.r05FMmcoBw+6LqvQUQaC3HC5rq2wBMAr5qu5oQpcYNtOqXXmW12lwrUL7gnV16hDZKLJASsCIIkzjMmFYOUeoyis/hlZJmijRKwolrlgAQOhZq7BENDX9DYOVnPtbEroesbeipl5BtjT8rNpEjLMDOxWJjLmSbppPoPvezp2APSDOGvSAIS1ehY1TpIgEibkRksbARvWPcpHzg/YgE1NjEpCa7KaT1SixOOX3cponLMrvLQ6REhxPNopr6QDimSZamBWsSh9B8/mcURegXwK+VnxPxXhgOZwyOnM+E5Ov948k/Nplv/g78eWD5nV1y4t57r7f68=');
INSERT INTO "challenges" VALUES('fa1677bfdceb0077ef58790dda41eade2ba9db06','+8619900000123','2af975f30339b0729852be19546be4b8','378e7b905080bb02de904ceb7effcaacfc59a0d9','a67f4db2.BNVXOzNBilKe4dLRfYs5rUN29+8hOXkYoGFaRNVV25JLC+pgnflmKcYLbwkJja5quK7c9Y9OnyIi2Fna8ehKuucuMAqDy6VyN1AC7AZqWxNbyCTvtwqjOuYKFDHNvAkRj8CEB3+fd2/vgv+vedZ8rE0URqc1Jtg9aYY03jIjeotnxXONgtM=','done',1798172643971,NULL,'a67f4db2.qutfDzMdPbw/x2XKC+8alZZXs14KsUpqLlhyY26B0BJ2YaxzjPRa2x4T1Qx4xHXuW8WBjX78h+1bPcxHPyYWweQB95gSJt9C0L46TzJugHFpngQmoAARGfEsR9hb7HNFZiBz9LpvFBzMj+SC21OffaOzbAXQSooZNvfEVOf82tBs9UvPLNBpmkKWGbSFRxvRZprt1rs2V1NpYCy2nz9i0aJTJFaFw5skGwq9+yfcAVGMK+cM4WgFhHuZSbAbXxxIUkm4T7LBZir+MYXzCprdgjv52zWTUGsTth7ZGwM9SQS2/PIk6ekaCAU5VlHqFwCCW6fg2bI=');
INSERT INTO "challenges" VALUES('22f6eac3cf4721273c9c971ea50104d33b999f12','+8619900000124','763d530f26c32a526ef6b47414fef452','2e6cd5165ba09d4df2089faa8ce312d2fdfd6fc3','a67f4db2.vjywz/+wcGJDkRrxIzkCF2I5N62OZzfXPX+YLgSj8bZuJAcclVE9XEsiax5qxHlLtQuL93gu6av9SlixF11/hWNp0hRgZA/ETIdtiZx6cQaLZkYdK1aBEwLDrKd68V13OhCW00dtIDKZLylVrGvnvll3hfXCkbT9Caq+Rlrvuw+62kOe2DWliI6s5175Pog/mxJEN8s7MKejqoJQVEkBtg9jMkF38dYdXMlQSBONRcd4sDkEPTgZn+kzIgTIsTtDnD0Z+4Ii9hZVZkU9w6ldhziWxKy99vw3ZZIa7Jk1n5uzmg04ai9kWdDDf85WvnuLNfi5N+a0H9Udd86sM+pkG5zqIS1a/kbbe7wbKVEW9sSYiERFkw==','done',1798172644078,NULL,'a67f4db2.ATFR/4kBJNpiCoGI2Y5rpY1Ita0fwMp0/cubBvE75YQNoINIlPpJAy6tKJCxLR5PBf9FozQ9CxUpog7gNE2nfzmWn8YJmuz9AOjxQpoIw0V4GK2ndcFggVu7wa+Tq2X21N0xSMkaTVuXQYx4JMSCkcqHTdHkMTsBVtfaZDtboSwaAPC0yAGSWKZm8faRs4QoOJVEfWzTfQATtQyWGEL0LrxzmSyyexSvHAd2LL+Dpav7hqSDSItNwn7Gsdzds8GCZrh5tW6hRbGtjsPSuBaeV8P046Gr/N8=');
INSERT INTO "challenges" VALUES('6665c419e731daa2030230b0d42d9434c34d699f','','763d530f26c32a526ef6b47414fef452','c03bd53b84eb954009523c7e14fd7f85f015b274','a67f4db2.nxZ9d9bDMmF4GMjltX1salp6yL3CGiKyGeXRbu0zEQQDSY4ATJ5SguLPS7iRhuZOg/BDSymBP+2FAMjCSXOWU6KV4wgdZHZnUrWXvOtCIcPntok=','done',1798172644180,NULL,'a67f4db2.0lQXFopv6XfXDA8QVDkaJjIr7UxW/QstHaCZVDug/bRbKB3Xn4wGJgfRayYuQGR7P6cMBKYrl5E4ZsNiOj6X2slka/ApO9UZjzlOA7+6quzECz1xM4SiZwx1l4b1d2TWDK9qy1eFN2z4fYuSvEWiSFrMFaudT9l2y/anOPibm+VqoX7KxaF9P2UO86f4PjlGJDbEkxNClqEeCkqZvMspeGiSd8bL8opQEpxteMYp0u0oiXa4vNGWk9c+Lt8a+f/F3ET9');
INSERT INTO "challenges" VALUES('7ed884c55dd2eabe57c1a48279ceeaf317d9658f','+8619900000125','2fd78779e0d26041caeefd559afc4449','90299821a1b38105369866b9101749bd1ae8dc41','a67f4db2.2xSYWGLWUbZFgNk6LRgi6fSkNEAvZy/Bxw/dgy34xmaYAcjmt01pf20lXPgM8ivigBr1gpMtkaPqDqSdNi6H5FeGL7ruaJ5KGJcTDLs2SQbxvIc12EZL+AB/rcr13vbEN6/8bXC8PQkoypfvxWzvYUBS3wVOt+cthcIlvgbhV1w8UV10lGB8x3vf1bs5ijtAwSG3aDbhLjr47ZuGLc0uJzUnXQKRvSYLwRfIdwiQyW8E+IkX1xv9DWierbe96pvXywSqhbZKH/bzQ7EKnza7OZBUIEUG7HTNzaGbfad//bcJ5Fga0tiyUnaJLZdsoGx7yAtQDZSvg+5lxMeD6I5+4hTLd/vZqRSshw3JBbBJ2yfsRNUxKw==','done',1798172644268,NULL,'a67f4db2.MduILY6NjuKuOPOnhvnIvmGtbz+RxwAq4hrbLD8MSO2BJ6r3SSRAxMD1AZ7Qn14fM8ZwdalOa/zfUNP8uXIDhPE9TMU4LJ2zUXeVlnykaQLMkIAcmZukkxqRxBhGPnkCNF0Wu6DEH0vrgjU5GUhTXptGYcO9HgsC6r4PQ8OOoYeY0pNDKj35M5MeT5gN3L8dVqLPz7YPfGKvSYIG2m9Hqrzm54j3zx1pExa6iUL55+JRYQ/C+M0VEj6dMydN+XeZ4d/DqIyKHRdlMBaa7f+L01mFehOvw3Q=');
INSERT INTO "challenges" VALUES('3dde44da0bad04a3fa303ded033bf98c514e83d4','','2fd78779e0d26041caeefd559afc4449','1abcf3ec75d4924c273590f94e70602ccd8f936a','a67f4db2.pvf2KFyG1PYuAouHIi9ZIRkpZW8EGDbpe8xyycE0aFxHMNV5XrYEXzp/9F6rAxP51mi2p3RSVyzJfdjKeJkue0oyk0Obi77q2I414k/FIHFNi0E=','done',1798172644365,NULL,'a67f4db2.5gRFfpLp7sWD2ALwguxFMAvtdZYMOjmVA9ZvpF1Az1FJR3AVGo0ANAiT5JollIHo+wwp7DjY87sUU3dGuOiPFDUsP2YanO6iG9cghDDjFRAor9frG2BTBf9MHTZyAMZvKbn7hBC4bV7SrIuZO4gU0w0mjURnw2y3QmVvGLny0W8g0zdo14E/gZnBii11ma3l6jTpubz6jdJzpnQEcfcMLpQNky0+YsTeF+vv5Y5M9FDEtMTDVo5oBQLAu5Z5MedhUgNFyg7AGcN8Fb3Bswy52pGJPi0XlXDBYlXLpRZ8HVuClN0=');
INSERT INTO "challenges" VALUES('f2128230f2702ed27f6e939afdee86129757049f','+8619900000126','b2dbdfc0879effe099ff3269fd62cc0c','c9f0d40df7da73a7f1254f857b4a653c23083b91','a67f4db2.qFElvtQPV2VjjeqyEKMtt5OivRvKp5cw/YFj4DpfahHrsJIOCjkwqxAASdi0MS9mj6XL5aGwvrIUEvF8VWAK3IW4h9q17t8LmULhB2X+Yh3pbFZ2NfYAV64/Hj5V5iTCjZq/Ikx6W7rJvuQMlai8RaFuj+yhxuDiXf682QMXWrls0d6BlntYlsKQjRevm5GJm82puwsYx9PragE/d3VbLSaL/klki4kVeWZyBARXlR59Gu63vpNMqGvKoyaS9ZVnl86NTrkcmKc3E+21sE/WIsU1xk+3QwGXijo05HJ2o3e5hROZ82dEqyuoPeBh6RKKbZEHo4A18uWRQzLqAquvLhpjLn1ljPOkEIO7M4fqcgU7u7S9iQ==','done',1798172644465,NULL,'a67f4db2.sbQjB/GTaXt0QpOFU3JB6B0Zak8+3LvvLIcWbHv1mb+ICsoRdTPD4MCady5/pt9o7fAZdu/X+el4a4J+f6k2pKzOGEmd4uRpBSVs/CWb/Ix6FRM+7nw4TRMDS2MiENyIUUwvwsELU5l0OIi8dHWBcb61bGCa9a9VgzZK0f2/pQVSPVkm3f1u+CvYdroUEHyi2ab7IhrqwR6dWLGkFn4IMZ31tqj1i0sJyaTrktIO5p2RSlPXxjucXa2IZMs+1gYZQBpX7reasQ4X2PTy4iqHafA3wn7TCck=');
INSERT INTO "challenges" VALUES('1597e40799c80e06f5afd5b4caff5e79173a3800','+8619900000126','b2dbdfc0879effe099ff3269fd62cc0c','65e2abd9b51c4230c54e86fcd57c0164433f1e9e','a67f4db2.l0xLcJHduuvXwqKlN53YJT5fbIjlrYm11N9LI3wJYbk7dMIi6zXVm+sjMGyjjw2purRNK89ovSondLG5LHX7lQfdKV5aiR0Wm/GorHVKV6iBItixQK6q1Fl4Jp2fCpFMlA9ps1gjuHAHVxI3gI84OEWH1PVb6iHkgf33jMioM5n3s0my9EQlCotjZGb+','done',1798172644597,NULL,'a67f4db2.LvPoimEO5CY+OM2PdmNKuV0Re0VulaitrIDM3U+BJ3tENdZSJAaM79WEBe9+skPAv+BsUVBCGxySgZF3/Tv1iKWb0hRGNMgSpSoaxb/rhocYZASMkv+Bn+iIb3xRpoypx7RcLlvq/hGHFNJIPC35WIzUafCc1ayu+qpzlHQbiKyGVHNgmBGHurWBzqkNqw8WzsFvJqDkWdNl5242EpafkhqH9Ko4GoZdSDAocF3h7qZkJZlE8SAfYXoAVEJTNomQTpRyYtHi8JYNd8tHzJ9ocMVsS6KIGz0=');
INSERT INTO "challenges" VALUES('548d4f3c2d8fe0dbbeaf3c84607e470fb7778fa0','+8619900000127','b815dc1af0fd6ad2734843f121aaa3d1','ba6700527aa7b04db6b8bc34d681eeded7db0039','a67f4db2.v5XSTdA9CjXmQ4+/UfxzaKmqGpJnsHVcQR0PHSFKS9xTWfzbF3vWds0sv6Jcl2r6ZNYfLHWfNE2RNXcoWVavoT+OsOHJgseUXLtPasoXnlsbYUJWkkb9FWair5GStGFBo+k1Aunt4ch2phhgsjkP4UWhfiQKH8CXB4iH6KC15JjlXliXlDmOkcigVHww2QQi8E1dEbjjLpfw483z7/xYmROd1lIlIXwr1MN0sePrIBdYw5crI9EYuqp81sulW+UnWTWiYF7JnZJDAgJVb93lkIp88/hk6zfvUC8/nfhSYksdchu6RAy0stv+BdDrllKeO/WQpCX//F4C0e6gsMXbuX5OhWoAQZ0UkU8m+idzA5TKDM5Z0A==','done',1798172644676,NULL,'a67f4db2.8WP4pI7PMPQ2WsdWpa/Edml+f7/4ORUBPPxcKzh+H7RrSShFVyWYwKDHzdd4Tjl6mfprFJj3OaHm7BjvvEoYu7juuf/bwumh+REvImLABaEtKV7Ga7wcYGCSE8qwsXa9oTNKHdJUeBDqrbrUTL3Pm1TlNeNHTBxXDEXoSTTfriRb2YJ5beTAGGzzEh0643W6yBawln60fyG944VD4wj5nu5CuPQ3w2mE9yKd8iKoMeUD9OTOTQi/o2HhyK2WLEni0YCE/sH9M94woTmOH43u0gU6N5lzfSc=');
INSERT INTO "challenges" VALUES('9d1524bb0f53937125bbfb1974460e934ebc3a59','+8619900000128','ee734b33f7b4b270683cf2f2b5df810d','71509337d8662154c1b02dc409e0b5ddd8867532','a67f4db2.kv+bcjJe1alPzA+Qv2ckDel8Mw8IPqDlcwOyV32I+eMXTuHxLwlcGvTRQVWLdbhknH9Ih9K6Rlv6RlNNJn9PZ1bJO+yJOf7eUXTF75/OPI1dR2YA7eGdAx26ZZcB7VI9P/Vc/ELuJPixFv5j5cKaBVTiDf75f3E9dghS7KFrsOEKfnJJ7REbxfOLlJcZFDLEhSuuBPZuRzD15t+ygkReLQymk59GxRVbBu8s97QUdLQhS1vj71KU/WOioWsPSO9p6FWoB57nuZSt8gO25pILz1sondrODvIw0f19SR7LZrv/3CHzedNcF0ocZhvPvQv2k0tVgcpdo5a2mASmWkHM1SzLdwg9XHOYb0FpfdvACOjL8QhQzg==','done',1798172644874,NULL,'a67f4db2.RA4MbACOWKbBWcjvzMcrzCd4ICG91dMPtgH0YRVpvFixNqz+xaSrLOqf7KPtddD2xfH18S+6g/tCwaE4vc4TiIoxN8aE1EFeazPdQ38jMKy4QDpMwiw7JB9JTQmcPIHjWJMwc6FtQ432/4bepZlVR3SGjnXf1tn07k5Q6bhjoWW5ifQF4ldZcZSYOIsy66/KI11RldgrAvjBNL0bXKM+HjHW/CUIiISIstHo+u0X3ILxSttJYxpNnhr6PB34G3JctX3qsD/pGkudATvQ1O2SXUQnAfWX2+g=');
INSERT INTO "challenges" VALUES('7f3b3ea0336d5267993f3714458a4b311d7bbea7','+8619900000129','c0078cd433efc55920450c9e20c50ee2','64c9855f8f074e6f13b5efcb6d73e15affc94fed','a67f4db2.ZgYemsbyY5h9119tgyEqesT7OkgOm8TMr56cZx7UsrUcgXNpcg6FOHfvuayFJ8QLLWRjPziRu4GdD/Lc/gURwwUqjQLcgIL/pnEEeAmzTAxaPOGvsHY5tYGmyrDLwgOSN6YeXpXD6iBUPA3WMk2ddRNkjgIVsNRKCwIyaBRhHrHBHrnFGu0ITOock18vxRlbMqZ/43TUWxJVFduXwbMtEDza2QS6TIdrv2IxqJv/4LKZPw4NCI8cIiCLDgcuE+QKUgmglc50E0+bOP7n9VKhJRW8bnfwjOX0dxFBX5dxY+LKRQipvQ0mGe+Jrz/RPGO0YDz4C6LgsVjpOF6JOAK6P3FvZVi6s8gcxBwQJaoawiAjZFhUZxKiiurS+IiVyQ==','done',1798172646986,NULL,'a67f4db2.Rn64vwZeR+MODB3dTxOaAdmyFIa5FO4pM9YG83NwqyWGC9ppmvGDl9Z8eOuBNJ91tWtv08IIjQ3VPREqt/oZ1NfZtn3e5YN2LJM7wabPzp8e6BkVCIaJdVYyDHS6ETVO+pNEPUvvzpafqAV4W4y1DyiAQSj97gaEwsQ+VDxACoCsgG1coyhSRti2+jGv6cpvs3vY1j8Zm9lGYutLK7dFynfte8Sn47xTsnl3Euf7Fka/pqS2dXpQZgDgucqEjlVX1xGSnp+TYz+XjpXujJNpJdnNaA1fNbQ=');
INSERT INTO "challenges" VALUES('87361eed5375da3c7847f630e71b4f7db3fde904','+8619900000132','36d85d2d051be609de3a7319b68f47c4','76d413df9faf9cf67dd6f54cb22049a5e4d02f70','a67f4db2.dWwi/91kdwfUrk4mb6al0vMhLuFzTKPOwhmTiUN4VqrowxvDpUk2VoxVcT6wCqnc3RGG7f9IgYiYjORzxddTNjJUPGpYFmbD1bE2H/TEQCstF02dZNKVgZDyo0c7FxIXRnMqtjdFs9zsUHWGZV+HLpnodTCPgYSUKiU3EpBVWErzNht7tF+ZGih+A+hf71Qb/gPu3YYWr5E2IeQMKOv3gJFLdS3uTSiUMrbr3P8eNzrikmZhZM3SeROhLxeCFoO1bGzjlnKQa9tjG0IDvFZloPn9UOZZvbQCUYHC7iCVpDDtfuI+2rhazElpomB8NgtqzuJKzjyMnonCKgZcZwmZUpyNq9VMjtb2x/doPOFLIlP8V7ajzRTg4p9wo0p+sA==','done',1798172647338,NULL,'a67f4db2.AdXEPdcCi55IwMCXPtWqoonkgdqQ89V8GFPWZZlD3MxTw/ZZyUqPyMCtgyVIu7cIF0F1oFpHnzPVmYWzyWIFuzoq4weOa62K8fTyqnyzzecCA3pkBC5RV4kx3YSvTJDypLarce4jmuXr0Votm4y07DnggJY1/lTSwqW76GzMTz5Sf4x/mjVVN04nQ85zL693Ns1KbUdG69b+wUOa6Xtftcr/mjnpGSZOmnjuVRDSNAoUr7wXzyl+xRQHCknLQrsdd1mBOUDNNaeWBV1dbV+P2pw5fXpIs2I=');
INSERT INTO "challenges" VALUES('7fb42a85699d2a1228de70382a1e1d71358f1362','+8619900000133','3a5cdb7fec54421713f0dd40693dd531','e31db91c9a0d72cde7e45f9a39ba95532d29bbf0','a67f4db2.XkSHEZtZz8YCTf87NVjK4HjRe4COCibQsoubVMe2LkKtQEmUMj9bj0SXucM4rznqvlcJOL/6YFbaTmFunvDNOa/7yP3lcb8H+j0fe94V6xo73Qc3JaRRYg+c4GefnLOKUp3HNjzpFnsXSPU/fjVxs4m91ltr3/dPL/spOQnqMCs0DzAUSthrIdV6jHHxS5YBO+OSL1rqncCEXM0A+DYlf/UhLOzUsOB9b8Ve9Q4gvMGrBho3gV+DpBMUgq0mZ0H5+1RFHPKU9QSJqgcHv2ZwBRpLTg/j8olsk0XVWBvLMsQJZ91/c5xDyLCYmQ4S9DBEQHbK2xeFuZLiUxNGNqgJZbwrR2RSdwq1zgPdRWemh5nap3oF0U9XWwts30m5QA==','done',1798172647502,NULL,'a67f4db2.ccpB1ZcPuUke7Wuz0fA1yBQMa+ER5WI18tLlr40YVlLfcGZcnBEL1/anlfG20Fm4CvubL7HQMTOs+ZaTJgGAfneBidu8nkPpL9k1lu7Z2qw0bkSoEXOxt34VP/Ol+hfpOjLyxVLoUYJfRwNN5QIdlJD9P0u9wwKIRBVFOdI2pG4iw2SlLGXrgyzaVyaSICPfowl4Av6qDJ/FTAYyy+D3+V5lELaGXHCfh+JKs609CZEW48SS/O82OWqfOs1uKlUZBN3ad6RlpiqzfgcHIZrVVNii/Qq7EJ8=');
INSERT INTO "challenges" VALUES('f3adc850a033e9f086d70a274f57a4edf8d4b89e','+8619900000134','5f52e0b90cb372724f2394f1291a5140','bcb868eee7a43e0e6e15d476d6c611d0ceb0342d','a67f4db2.qibzZAerZ6KGX88CVCLm+Kjk21u3O9XKy7jXQEPL11icsEqx7n6BXWjgbojJnhDOTo+1+/CW+bbZgiWfrV7XfvgxsA4rvZw0Ok9EqOQ9AUwmF4EmJJTMR3nXr/CyOk93YxccWaE++CYRltiSyIcJH5DZs4XF0K8xS5lCkO+7xeM3XJXfdYzZXGalRRtHuuGwcUNolcScNFnVjIeRkiDydRwfFqdnJpabEqVt7YJ4cpNYi0kYCZp67q/eZ/+IIpjT8QTfyyI/0HxVzKacwrJaGr5IkCSjCoS9alDmx8nZVbC0QCQaGpJJ/qnZ7UO5ZkPk8iyZ4bGcccJomN8j7KnDgy9aKTIafI65Kg5+ncel99j0bdWHQ7M4SHCxfMgB2A==','done',1798172647664,NULL,'a67f4db2.fkj364/kybEwrxiDlVTcIA1siroUNJuQaAPQ0jn2vbIUaODzT81h6v93zeJz37QnC1myqQ1MHb2dSfeWD7S3rJiLEsSaSXmWwmC4DWr39cuM6K+vD7xJibRjRbdUH2FUdsnaLY3eNGJRWqxTaLaCXQeUKLKFlDVZH08AFsPq9eVnNmVXrIcrLrMybIH+gxYOnmQZpGVVAqZ4Vr42gSHSBj2WM7ybjUN1vd/FYh1X5lcEJU1/hs9b6IGuvh0sNJ01idlf4MNLX+I3mrnqSVyO7lNXiGZDA5A=');
INSERT INTO "challenges" VALUES('926b1cf96d9e9e781533220f4dbd8e9e5d984e3a','+8619900000135','22ce4c0dd0af7b3b88e991c5cc474b22','6c7743a444d6d45e63888f5db2c6c7234840dfbb','a67f4db2.zIMENaA29lBR8fyjYUY/G/V3jahax/qijRAX/I8qBVimvbJKvDw6VSmv8Uqy20LixADnolqY5opdT9z+GoMaVXsVDgQtd4Mnz3SWywQ2YVESgwrDIq5llEWmwvsvHvq7KorbZgigy7eGLWotP7eF0buufDDrf98QKINWog9G7tdYhZKrmRC/k295mc/p0pbXKx+xu0bcuZga3+69gmAwT5p8kXe62qdJM0d5ARSPN+tVCTTo27AHxGgrchCcpzbQktfDu7OfOHE9DBuoM01xvfavp4E50rW7gIJC9B5GgQI+Bi4zzxdOvlsufTfHbCDl6gBtDycuGdsbxQ7GntUpcxN7pFtHc60ayh0/VLVmPYbB1JZtREFuiynAzq7LKCMAGiAomSTQ7zcDrJsKZADK','done',1798172648186,'777d1400adbf1ac6799887c2824096cf','a67f4db2.q4ywWmcoR/qyztFgPaxT5jPxuQu3Vsey358vorNWpeQnFDMP70hAFq2kS5bJMhy7Zvnl39yPfxnmVQ1YvQbPoqDpXsY16RaoKm83UnHjLxZ8UciZNCQeEbBzNZq9KNlBp0mZJgDimAo2gwFkl/TukxDeuyy0pEhAduYXifkaXMkMQFbQbZr72Nu9Y6zFOmoq+XkTlTWvBYlsM/skUHNDkNyIE5RzGv2Vdm6xHj8PvJM373XcA6tQCWhSUgWHt2XsDyNm906iKQqKmJlErjwITQ5DuuEU9g4=');
INSERT INTO "challenges" VALUES('e77906a7d0655cd9a34c1cb197257070af38220a','+8619900000138','f323f6d8c84b8b3322a0ecd5eb8b3b7f','92f67146debb21c9a5b33514b88d45a9b0329697','a67f4db2.wdhd5FY/9OuT444VJAD6pW2791qG9Vfuw/xTrLZXRXzvcPOrV5ivz3zuI+ZtEF+SLXJyl8PznUYg16QbdhNp2jqBg8iLAQMlPueFHS7jClv/D/0=','done',1798172648700,NULL,'a67f4db2.WMm3A4sJvQwIcAZacHzQ9OOD/dSr1P++4dAseMm3rwgUjb88bWJlhjttjGy3K+b0rhTSHRxYnVw4BMjmdJypLOaHLUou+PJzopYQeQlb2gjBM2jbSdWS0w0pZaSZjUxh/76+wlLPVAe0ZYk1M6O9oTL3msmb1QqAxJqyp0enrtIMBYQ7KWTwX0YHdA0ip9h/SJDZ3CxYtPuD6bdN947TDZ1Xww/BlpE1VqMVFSn41mJdNGNAJyyPlxTqf2dXcyTD9dWGLULtXRpIkU19/cWXLo7pz0+TCB0=');
INSERT INTO "challenges" VALUES('b9151ace8319f46eb8de8a77f5f39eec82ac0731','+8619900000139','c76acd52c56d30c6e544f0578512970f','774651872c00de7934f15dee441279012c68f2ea','a67f4db2.uS8jL3K9AasT7dGFnV2Avd02lvqN2Lz0ZTQmktl6rG9uaADqkd2gC/2lhmwAJ4D7scoLcJMo/xcxicmoLWHi9qIhBj8v9s3V/EXgH31KFs6DLwY=','done',1798172648829,NULL,'a67f4db2.Mq6NO4FWKvhaiK4TztoM7rBBxVorw1TAPDa0CtF2rMIFb1p5IWx/g1KMC4SNsoKVCn34lDYE4xmpDHccyoUI2DJ0hiK4mXCRZ6NNGT6aFrNHXSGeFu1kGr3MwOjjTzSxHnAEmBk4yf11dE3mSB1Ubi9v/s59AGjPYjYD9cfs0TuUuoiXyBucU0UDqOPKWSef/yhioa0RPdgZbl8xcxuUqElyRFXkspMIEGnij85t/361b9O+QoDvh34Qq3QkRGOrRkQrgjEEC839ZDdXNpiDfxrHnz6OOVA=');
INSERT INTO "challenges" VALUES('081dc81bcd241efc26843c307271f2dddaa30aac','+8619900000140','095a1ce3da2c57dc1acbf681d1939625','2750f4154cc42d8d7d431c53daec74012e4357d2','a67f4db2.qVZfN0dWbXVpzgng+MKh96Vk4tzqxfnvfGes//DKpIO1XaJ1W3iHAh5Jap7C6i2LloRoxa+k56j+m/MLaJ7o4+qXYIvRlqNIXSubaQ06vMWTNQRIG4g9HoXDzrINiMWAONbHvlA1iGAwTKw/lzHh2J3sJPIiH4Vtjy7rG6N1jnI/t24l9pDGpExKNcp5GnfVjnaoqQO22mRxkiylbQS28xjoWmGxitPkF/JCpPtD2xq68ojO9J4gUu89JbS9OKfV3UXB10DXSATU6oaRhbgf2wSP332L7pu+/UPQzv0we0hRCUX95ynjFSoPko70oGeuK0xGPuE/hMGu6zqN4e1UGn08UUpZCM3njV1e6WD2ejXsDvmt3dVNZGHEZEOqkA==','done',1798172648909,NULL,'a67f4db2.nS+WWAN0D2LT8DvEe3ObHTazhMRFrcjjIYGoV08h/7E6jRMz4L3IST2jPwL0x8Mj4Jm1YYHb5Ip0yqinBBB0z/86dRK4IMyXdGZi8mEALtlhQ5SzBDC8p5gZdCF0Fr3IdV+4u8XnDAxfXeP0M0x8dVXSOSp3vD7pjBy3I4oLNhVVnlAewGZK+kGb08NrqOaPAhGdm/uOBVfx5SI6LQEZxJBA8Z+AWgUYdBLsPoucPtY7Jembfc7i9lFtyZQB1goerh00QftPsSIcZwj2lwcoq8Z2w141ZeY=');
INSERT INTO "challenges" VALUES('8d40d4eb2b3069f469d7ff5f83cb69f5fed8eef8','+8619900000141','86c02847917febadee803d94335b7cbf','a1c76975730907fbc7c3e2e787934083982e6b53','a67f4db2.sI+9QN8oCt27K3LVhqr5Y6dZRqmrXMenwMfHNhirblVxT4i9oitw1NDiXg83NDB0BMOKNhuunl1gUiZq2q4K5p9OFwOK5B8flRdFS4EwPZE8ExIazU+tMS+J6R5qY/VEFO07gNPELt1zpl4AFQEFuQXHuPMrDa0LglmFjYiM/QrKbiQWvwY=','done',1798172649149,NULL,'a67f4db2.Txwbz5XiwGA121cRB6kbfeLdOEBthVTqj+6KaI2XxoqiobpHTsCYvhmWPbS4uHeFFTTUuCl0p3FPiLqM5TuF45aj9WufhDl64TzOIKGsLmsUYT9e+f0hbIR2bJrescZ7XbVuhDpHIeQFmG7GUWKM3gxLjQ769h4Kdycm7o5nxgt3mTHdUpK/LE5yGmQB9gKgeoUjZ4oeq3dCG0Fiw6MkAd3LXUCwupGKBX7FaeeZcvpk9XA8S5ZvxCYA7hJh7oUh2C7vmrPyHiTnNW9n3m974PLZwYG64rWf74PlVa3n0YGypMVgDWd5eBwgbVsKNKJY66PXSao=');
INSERT INTO "challenges" VALUES('6c00212498d128de3b24fdbdfa95c07aa3f81463','+8619900000142','cb09e658e419917370da4ecec5ac787a','6afb40946fba2031b7a88b1c7f3e1e2f04e16581','a67f4db2.0GmqSsRSe+TmafEJ97Dlg1JtzBTbf/krod5I8Nq1u4wXl/mGjZVjnqEVRO9V+hFBPViHDigjGXQ2+mn2vz+D7O7vlZj3G61f/6+WluumGXSOHp9hXAsseMZIRTeaVthdGHC7NnsywULkNGV5fFDttRdfGNqEXNmS/i/K2LQkMB1DDSxVG/w=','done',1798172649423,NULL,'a67f4db2.5LbOmys+ro3nChpLddMaRZFL47GBPp4uJcL/0L7SGN+pSllqUmVxPnwGxuA1x28eGjL2ssmtfzftVTSkmG57o6XFGNGyxmy/woymxYlWX56/le7GAswKYvwQg+0O4/hqDap+51OQ6kp6jcPQVjxQVw46fD5FtjgzY0ynb0d+UDQx4s+jHow8Hs1iVtSYnA3SBkXcphRayAcDdbK2FB/CUDBHkC3dtVaj2bjxcbWJC9Xl0YbnsoWHshMwK3dDcqwMr1CwT1P5SNLIIievhZMvQLNbKv9g4mXz+EJDksdgf8rIj5KLKhoIvyMQnmrkwLpIccWmy+c=');
INSERT INTO "challenges" VALUES('bb910fc91e1508f1e44c2e045ab8101d55fd7481','+8619900000143','bd825b2479168b219289ca2e8b575677','8a60a7254ed96a9faa5e1804ac042692ac3fd70d','a67f4db2.K/OAzytsjSzvY/uZw13q0WB1awq4q5E3C5yEXUOKUTxhv+JA/nUPorA9CM04nLgF9OWggRpyKmB/ru8hNatXAGHTVp5exDFmIt3jZvL+Sij62i4LP60ECPzc9MwUQPIlGX7rx3PxhpUsrzTIyqpQ4UOXMSZv7tHIb0/Rdr8W10VxqMUEVIk=','done',1798172649538,NULL,'a67f4db2.xLXDUIuJR5bITNWkepJ8qVZpH/8kHPZ0Qk+qGujZkgNfAB2tUIdRIt9FOoioP5b12Oov6quCueXJWJs5iASKzduZXYee+GHndcJ8QP9PlPdCaKjbiN0mV45YcQ01Ym7NptZ/AxGaMatRqgJSrsja6o7aF9pgM8o57jtv3bvKpYMJvow7glJjA8PA7ohRRjZNsRCjAb9zSHQCcQxbwqcLZM6OJCtTB16d7F9QsuzWbXqLcQ7PUo4petMqW+hHLjDJrByV2MXXLRORr7Akxu4yH6HazGLbVu8hiXbtFokbO0iiGeT4sB64PFM1t/+KQWecJXJ1Vdk=');
INSERT INTO "challenges" VALUES('bcd655ad74d3923574b2c7db1af97c3a1e94fd48','+8619900000143','bd825b2479168b219289ca2e8b575677','8a60a7254ed96a9faa5e1804ac042692ac3fd70d','a67f4db2.49W1UbZeKI5TkJfsZsYwxf72SVeK7rvAyDjMR2ti458q5RFtMuhJNntLmwYY4r5jmagypiKE3+UoUzxcU83x5Id7tQSn+NCGrLqSVMhhGRNZGXE/elsErgkdG5gtbP1pENldVVi9Re6ZhborMwSFizK8pnHpEfeVrJ14qPG8wyazjtvcTAFAsCUy8AeHybMS0y5mvLaMTDQb3S3IpCtiAbZnvCd7N0PXxWHL6yB8Hw9QGJhRgoRtlOS7//f43GdQPtXELWxvv4qW/ezw/yeBA3Hf6GrMzxUaUk7QQ4Ve','waiting',1798175649779,'b5543f6c19e7fe6451874b95efa3336f','a67f4db2.Kew0yhQHl0SPmKXLfT3H6ibh9ympYlDE4U9RYQrBf1kQYtaZtmkBoXDDh/Wu4R6X/zGVGhH7UWii2NGrhZFXJB+jZG4Y2yxdZ+3DAiFg7bxzlbB5UsmZkewNQK7acrDknfL+aJb3syzDhr5kDypdlmfc6GL507+aEwLWg3RxHvyvlIBIkdenJKN02j7raaVRIiiiLa0gMCGYtllh2/vKb0ObHdoe2QWCP18=');
INSERT INTO "challenges" VALUES('2f7ec2b39aec0a9de0ec727783497395ea9153d9','+8619900000144','d98cb732aa59977a4c99aa0db56e4ec7','ea0033bc84abb39595bca2a520c1cf80130b5ef5','a67f4db2.fz+z/ttG0igBMxOxGwZ0Hccomc6HzhHeeMf2bsiCe8MCIIitRHYzsa7Or8KnReN5+pd2p4CzNr5/073A873J/Zc55kAVYkwaicQI8lPooUhTsATGtkZZWgG68WKwZ5ENmrL4kK5pfwPkyyX+VbOTF3Pit6rV1eOa+tbvw6rDvoOlnh3jCQE=','done',1798172649949,NULL,'a67f4db2.LsKmyk4Ir88vmNEMGmWruuEIbwyAnVQDADa6Z+oktGgOAmWA+E9/MMzaIgPbZxdcjA+D6Hshl5y9YgANvKS5nLva7qR+j21Yi3X1OxbjIPXGtmv8Oy15ryQ/1Br+vvK1vu57FajYlGJihOvLpD5xA9eeCn9al3SVoVc2E6WfpZvAb2jLJRpOMyJ2DDPc59dXB+Yu3h7I4GAMQfOWiE7ZYa/0QuOtdIvD5DGa/EWQjgkHaPZcQRIpzZY8r00Bd0B0N+Ri513BGDgM1JwZwlPH+s1Kqe/gyXgRwhkwuM9RLdQToz+EHPZ4cvAVFmXVAHfQayqi1AM=');
INSERT INTO "challenges" VALUES('613228c1d3f72a179d9879cfcf679f84cdd80d0f','+8619900000145',NULL,'3827a7bb0941a41e7dbcc49544fd6f7b4f40d23d','a67f4db2.iW1UaqzBBEEERyMo4oJQVBxCauq2KiP/csQnj9EwjVVOWO2VOSl8+27lhItUWR5FlgloNqxVH8kQiWAHftbnognecYb42vOFcEUcHRus48J0OXr1vGtLvo6NbTpgtTp6elL+WV5EmO/BxFB6eKVNANMNQBfvXyULcdQ2wF8PAYHGl8du8gFw4bNk4z0HC8j0RReGC8nUQ7gBuml0fnZX99xvjq5iKQCiA6vOSzMX5mdkHdVf0UQzZ+1m2Wyll20ZQVs2ub5BcaExIMhPKRFZ/Lt6n44nWYywFwzzLsh7fJR+RKejAuXt/EzhJlYktgUBpeSA95WVc3CIkjEIwium4mWd7ZjbIX61pp1j1UIuvqZRV7Tkcqqn/Wx/ONQQvQ==','waiting',1798175650334,NULL,'a67f4db2.Q/RQCM0e7WyWNYj60efuN6NTdROw+J4eKy5vPFmFFKxTedh5lqaKI00Iie6/l9HyY+YS0f7Q5HuZjx+9ysObwUr7adPQ42CRa0ydGXPgiwK0xQTjvnmTerXWFU2J/76lOWJyC2BvXIiQh3LUbQPXZj1i5qdO7F0FlNuPzALqb3BCoWHsmr5oMhaJxdfUo+NHW5Zb+PXtqXd6eMslCh0UL0f4fF2D3DvkYsI=');
INSERT INTO "challenges" VALUES('9f5fc9dbddd62a30221349de8d6d39237c8c5d5f','+8619900000146','45e897479563aea48d5182d94445ba7f','61d61324cf9ce807b62672bb6dccaf4e3af9e2ca','a67f4db2./yI+NW4psvOoVWG57X89/f0AACUedtgajdK55jt+adbLmygH5zH38umRIsZpGAVDh3AL99O3uPI+0czKAExn4rnLHDsjVX6wY9iATx8aKv0eBYUWBpdhxFUSZBy1GLAvvnOv+dh8e3lRqJNizqkfBGmVfjfmb3qinsWsA3PHSsbO8iMl0sBlls5cLk9mBq+KLYQEyGV+0guDpg8/VGYEyV2hGt4rYeTHfexS5z1L774rb03QqfDp15qWV6tRv6S8/xiyf5zzXf13YgtxT/F4TKg2PhJ7/PfMT5a4bQghglr3bBMdVZku6PB32albIhZkXwJT0I1FL8uN/EhIsJ1LBVBOIUS4gJ8syXi7UYSlaE9jN/wYJ2OmU0/C6i9j/A==','done',1798172650421,NULL,'a67f4db2.debb23OxdnuoH0p1EWTYAcNyoIQ/NTG/jMUL4Tb6oocB+zANYx/dGcU6yDn+2Q4i+lsVNKVtHYoehq/3Hm+3XjKmt/p1vDcyDVuTp+xkqvXcQ8tdigP3sKt1on6UO0H6MRXvFwmqwvBS/TJNiPEkGx0NkoNC2raWcx1DFODIZ8zwsjus3nLmXcjCPduEMm6vuJLkmL6c7VK7dXy5wJZBW5GEc7ezEhSZ9JW7itl0Q5iNI3ZQ7ZCY8UIn2SypLONwpd6nzI8XmVKYwF/1o4F5z2teECKhp1Q=');
INSERT INTO "challenges" VALUES('d2cea9492d51180f3b0151896d7c1c8236983617','+8619900000146','45e897479563aea48d5182d94445ba7f','9ccb21746aba2a388a6c4fe44c05a2428738d8e8','a67f4db2.r/YySy00tuxvCFv5Q/VVkvmG5k9ybQ+T5d+4YLt6hrY+NicKwNwZpglWGyz990eScTK+maOKNYzb3HM0H6mTqqyolK5x7qjTgIvuiHAvY1e7+yU=','waiting',1798175650467,NULL,'a67f4db2.QjL3iCjqZkJ6kxM+3qtl+TX6l/EJoXaPFlvt8nwWagHVXNKkeA3n3+ASYJrZgK9Pelfl7unBcW4teNFx1ncqw+1U/s+7uIw9gAbT04keLqEIQIqpQgswii0xCO3wcMctKbvkhUTLTs7dEXQzKcS+zO0MCAni8FuFV8IMLvLL3eNb9G4CVBQ2eLAhl/m77H8nfutpBnO8eRGs5k6dQwGc+IZzgPAKDJ50YZI=');
INSERT INTO "challenges" VALUES('dbcb7cd0188bf38e8cb2f6b5f4b7f0a38c05bd22','+8619900000147','70687601a6028535095da1b912f853b9','2a284b9ffc3ec5132ae7ad033e4967cb6b4d1d1f','a67f4db2.0Sv1OLufn5KotkSuu+HnQJhae1Y53rXz7MBnGgccasZqNXzSyg+sQkjX08Umz6BkOczWHP+ec+EM5Q0kcNqAi6KJdh15I4kXcpBeeZWT+DQ8V1PtoQkUmL3yChI1Mw6urxA8SJurf4cs1/ojUkXDkAfgCoWPhpqo7iy7nrUlIk8ePXEsiMYPbOGNCmTkIPWhZa2z29jvCvJnWh3/QFlBZU4zMGxrwSQNGr0D98zbQPE8p9Em4uhuBH53oobgsjXz3y6nrSLjGhp4vOcy/nnkn9/WieheMw6CFFQaPRhvC9rz2V8BmSXYDZIEQKIjHlYz04ly0DqtK4dp2rtqsUT709f28Mtplb+vfa10hBGdQKc5iGgkIrYsoMyss/a3YA==','done',1798172650558,NULL,'a67f4db2.WR9MTYIVKctL+qVl8E/pqeARX+16ZoJYTdDRbXOoMgUPQYvtd6ECgUgr0g7xYXMo96/GJmC+ohnX7Xi/HcKE8mlUOdrYLBToq+9YrALM8MSvPfi7F04KgkX8Gi8CdV2Trs7lbxNRwAg/7lnJ3bipFo8VZSAZste5emrrcT/laebmgRbbkwzASD/ZF+SLMQrBTLu8yIXNOWPDBm1WzvI3H02NUQaEoaCWgFVkmS18+yK/InihtaanfAomUECFn4PZ9hz1g7XYOFibp8cf9ClK1hngRs70iD4=');
INSERT INTO "challenges" VALUES('337d86ff3e10f8ed6309388d360f266c0e3ca455','+8619900000147','70687601a6028535095da1b912f853b9','a5db98a1bbcc4dd2ff56a3eae3d1c17cd1c24b8b','a67f4db2.21bxUvnCdizgRd+qwodOgwOE+IfwELjcyL2BCxG5d1RGsvrKa1/E48uxtZUAUa+YuqMvZ5xu','waiting',1798175650589,NULL,'a67f4db2.9lM/ka8s4Ido9DvdEgdV4b+aGIIx0Mtvc/Kf4xyJF7mHAEyV2ZskfwGLNoXpI4d8yxsA4RD8xLWTLGp7VM9k7LN9Mmm53KyEq3cvN3LXb8pLa6KRBnm9uB2n6bMw8FZVByxeOIzuTgKu19O2cmEOJT3ezPUGxi1vNqbG3+t0KdIv0Uz1ogZ9x3fxLPCpo2X4VjgO56UdhvFQTVzu2EwtpULY6Z9RMGyWUPE=');
INSERT INTO "challenges" VALUES('71c535469b4d2c7054dd1ce9e6e4ccce3243ed09','+8619900000148','d2b60390880e4162f913a885596f027f','8ab089ffcda993b9d38bd189fb8b6df78ab82b3c','a67f4db2.pkF9eJ4gVzAtZk8tiGtxVd8l0m2dbJzR8NgbcjeqxEo50IfcHbo5N5fPAjq3Iu7tAfUyCu63XieQuJZQHVyf1QGvy1Qn/dHM8br6olO9kSUCt3i5QDp8CzGDfLOT+N7TPOTbeGhoVhRl0ZmrN48zn5rTd9LRQowCmxqicN6zqG7+LY8OXRLrlhTKHKsFaqqfHAfTcn4r3nSAyznPbjF5aZ6WOKuseDizHHzlfJoTj/DQY9WgrJZXxHlFHR+zbg75EB7dBIz2Y5vm6cT39hSxkMOiup3epEZl3Rj9ZzGdXcCDbntVZoDkSeA/+IiMci82MovvQHoav/voDvxwyfbLDqPQ2UehuXtEoMxVHvvRM/xSTmpY21Sk9sdfrEo6TQ==','done',1798172650653,NULL,'a67f4db2.wAG47wVKrDAPkzLSQhNwZyXe9/0cpV36PxPhoiGwnTTp0W88BgdkCmo5BCnviTm0KW6dGL65rOxnln1czng7joI5auay9xA8VsjCESXIz/SOrLdW1RI2DlpG7fKEQEw0C39DowgOj9GQLSYJ0BVyKuqFkVRI2gDAnvxuzxTwMzr0vzyPya2P3H5zW9UXiHBC9ZGT0H7MbhnAbDbmOeEh88Ru1Pl5hJ7Xox1eDsuSsqVZksl7G2VAb1U7yrbL+X9EGd6C5cE69ItPARAwU2ww6ZSpaQx2i/M=');
INSERT INTO "challenges" VALUES('0e17c7656ddb96c87bdb3f55543b70247d82476e','+8619900000148','d2b60390880e4162f913a885596f027f',NULL,'a67f4db2.H1wLaTNzq4EqrkAJaToZeMVcvXVyH+1HbG531dj7iBEQJYj+mBdp8szXzWqm4JewnSQyLV9j3NHIB2QGh+oJ','waiting',1798175650711,NULL,'a67f4db2.v7SD14mASDXIaCCyGPZkCa2VURs9uNhBmnY1rACf7atsxalr/HAUCRmDNhuckiu1w13loXi4nrT0MZEX8xTXj+IobAxMZn4Qg/s9Qg8CuNGUFPLMWa7yW4IeyZLEOfI77H4c4cwiTjD9YJIIUBisTQGHS4qnd/rlnUDjLUT72m/XLgPBF2f+3ncX5tv6PZahCImnbaKqlVQp5JqUm20ojnR0ua+Pltd3H4Q=');
INSERT INTO "challenges" VALUES('3d08236c93d4e9f639446b78822675c3f7e98cee','+8619900000149','64b46ab2ed8bb18837010c347a88b989','3e3e0fbc5708a6c92e16255360954cbf6d688878','a67f4db2.fW2STU2lBpRnkqwxwtET9tF4C3vZnQ7kzlIWe4RD/hdbT+8E0uDaN3ASDuOZF5F2Nzo+bU+njYl3Kb234kMmCW+gBq8O00/hCMWytssqkiYPY0Z2ffLBuLUsjxjna4BKQ63eoSX/G7g9qzs/iBJJskH5Lo6u/i1KEG3zux4SAGtizmS8sCrZsPBav7F3fBtrWSxuEh6rCrZxldhvdgbUbemU2z9ge1ugabwtm7zIpYdjMHijQpEfYD092lBWfZYNQvQAszNjazU3NbjKUrx8GHCeynjx+7tRWURz+v8hSq/zXM5XBUoNCLeH/HWzCXCM96cJ9DoWWdXM9QfnxLUyI20IxHNPQL/w8R8lZYeDanBdnfppxqLmsdGil14siA==','done',1798172650802,NULL,'a67f4db2.CyMPy+cE8iL+NLK6B2vbsdQtn6KVyotvcqm08s1xaKiOlqS5WOztyq43mzPYcqXtlCX+RGB2zD7aoBdMxdGLSJlc0SsXj+d+MlyJJODdsb8rsCnhk2RPYniYwr0T215u9mZ6a74q7PoJLoFAycMjQ4bCpZqr66WS1UYDT7LjgBMZkEFluj8Bow6GGvi5AM2n086KV/H/WyMiP4H9kjWulKnz77ggITl0e6DiK4xhZtYvK9TkdTpZuMk8LX1dyRhBw+pG7C0fSKYhevNkrIBM3dMXI82CsIo=');
INSERT INTO "challenges" VALUES('d4db05edf4df7a6d3251ff3d623105d0bb168d8f','test@example.com','64b46ab2ed8bb18837010c347a88b989','3e3e0fbc5708a6c92e16255360954cbf6d688878','a67f4db2.36I3wsmgACgPRyLyTDvXje7kJkXBr6SLHF3+lb6dsSM0Q1kQjLyVudFA6YkbCCtw7JCcqENBEIFXwD6A','waiting',1798175650852,'6b749152f3d848bdabb6a962ebe92366','a67f4db2.F4xgVrVqrjDozQjfAuzGHCWHudzp2zwe9mp+LmUI/rnAY9VMex+6bF3j4P/WCkQAZQoIF5DvWXwmoMF8h2PcYOKxxjO9IU9qKuo8M8gEjRQpl5tv5L6ii6OSwmiqytSytY09+SXqqFvKds2svUzPRxoZ8T5RdPpPJxEjnGT8fvVvZVzMosnijhKMvAkrJ1AnbhxE1IOMQ+3nHKQ9vlI0EpRZjNyz6W0OhpE=');
INSERT INTO "challenges" VALUES('ac0f1123de36f8fd24c6653b09daf36d9ba7bd8c','+8619900000150','7cae2c582f3a405f37ec43da2cea42c4','866ea88efdc322dfb524e04d11fc08725324c284','a67f4db2.dZGGVu+TF1qugl0QdkBqUQ8XUzhmHaTh1UqqGV1y/Ci+Ht/Jn8Q9aiRzE4Tmxp9Q9IZ3Gxn/dQWomcHnIeX81GTEZ/l6qATvtb/eyAd4SiQOrCZHJPw635i9ijsnTMFg2cVgPxk/KFF7m3CXsTLLXuO0Z8WdkPWGpElr5DyFVWfRMTH5XuqZgf5DhcOhHXoXVv8dgsKoYXb+Uj6m2mLtSq1sp0K0DTmERhN7DTKd7PHk5AfZekHmpwNMzJFxQ7Fiwcv2pZ6i9lnQWLOEJsKeEvNyMOhtKa7Asn2KMNTr0o7Z1pMfLXitmdBPHrGX5ovYGxAs+FrOpPtKKGuWNMHySLCvxbFcW6GnBGHpLKwCBIzMpRhm3lgn9dTctCVn9Q==','done',1798172650954,NULL,'a67f4db2.9HBV/PzDV5VXoHaVEnibCicTxqpn6nNjHla+mFvGj8ke8NSBaJxAcIpOrsRnKswNognmdVY6KL3nqcHKWxeWgCfRU1/zIO3fwB70JbJtwNVtz3C6z+12MQ2UQe7hgFx9+IbvDGB5vN6n2zljG9PltXaOS5yMGH6KVCQvLMCaaSGR2tTXfLsrNjyPr5Ie4dYkttEHRybcactwLU70I6fiA117gW33jXSDANdLVOQcM3uQhGJIOm9c2qbIiSPTNeWjfp8VOLsMC8UVYQO/98PpMaNKIC8Bkms=');
INSERT INTO "challenges" VALUES('8d7700769d896c2b5406b544c11fcf5266068e5f','+8619900000150','7cae2c582f3a405f37ec43da2cea42c4','866ea88efdc322dfb524e04d11fc08725324c284','a67f4db2.wroxnso5QRlMQ7go1Bfnxlpg0wsVDgAzCAKLtCOjbqM/J8uwVqMF0mcJ+scurkuyhmo5i9n7j4Nm8GQ9pBxaisjbpU3Jl7GykUmNwwcvTuLSNfp8NGjfuYrM2CuE/a6L01C9SwLN/e/XqTnj6hTnjIPG+RGwA+tQcwJqJfEpYYnYAYJ1vzc6gpGdPHPg0BQ+6jC0tIG/+hJ6k53/O2firGFwjJ8ApJgxi2U0eUE9HU+u/DeYMsBpqqdBssE9Z3gnM9ZjWac10WQgNe3lI+pWyGqUBUFOP9dFBrl9WZZyVFWN/56Vn1OnQSF46JLNVjeCfA/wTvV9H9zshKrGb7Vw9GiPWH5fKEtA6W/xWiJt/n1YYoa9ckcZfBZc329oKqBkZEJe5BHq2vzqcfXUJA==','waiting',1798175651040,'9d752e410ece4a44754856b4c9fdfe62','a67f4db2.dQPutKHy8z/56AjwqVZRjy2tCE3hiFgn98VbzNQDT/3ncUXDVWeq5+/Buh7QALTULEnkGpIj7ZtNzL+dt/B58+FmnXIbbdcpQuzGejkKzL41V7IaEq3yKDzIwtr3VChsXjXtQFmj1eCNeoAYWKZNEWQYRyVcW3bTWJsKG/a41L+TN4bXkLt/vRJ+ag+b3EdagAqFJ0UzdD98lX4Dq5T5AAm3qxC5Avo07Lc=');
INSERT INTO "challenges" VALUES('27778c369e0f14c005fe079330caebf932f754f3','+8619900000151','160170fe5f292cfe730f01334d5975a7','017f36d5fa0d891a1a76d522b80d5964829551d2','a67f4db2.+/izVkzuFogvHymTqcovjyINsZ9ZgCfdFfr/+wGhcB3Ug2d5I61eBdn62JxzlFgSq2BEBaeGeL3uLiP3SDlG0ZpKVv8ITfTg35WMh4/V38fTi/98R5WfNHYMwC4ULSIH0FRNOZNrXwJ2emxDpVTiE6SqsK7OWQ13iNUsbfEcSeS0pJn9Um2j7S6xdclnacw6x5BIMSslse71d5mgfaTYMv6NNyya2wwH6BqGddwJDvRktY1MrNKc5oLo7syEydTVemFB0d+1Vi4ilcopJ5GaaPjhBoqoeBPuAzlouSEpCcYisElUkVvDDfs1zzbHLShtZwD7h+8ZFXglDfpmuSA4HtFxPvNTYEKSL2oXQ0FNH5VmTJ6g2yGOa35fI9DiCQ==','done',1798172651113,NULL,'a67f4db2.HTjaUJxE0R4ZTVZjVI+lVJhE86jPakzF2XYblBBwNQ9VUTua5C+MkVQNxFhBGe0kez6TQ2njOImLS1tSeYw3sF+TN5sOdETQdP9+VPz9W+ZaJXJeiavi4cKo1ObPqmdRfzWh9RU2xvDJa/EVIL5aUDhFtNGYHO2fhyuKYMfqiRV8rNLTwqKPzAylShMgP7fnE+t5ggh1GmD6yfvHEqsomExbH3NeacCqJWN5z+5gSWdd7CPmjx3s9FADmbtqQ2duU8zA5P0RPqvU8d16da2Qa/oJEuFCRsU=');
INSERT INTO "challenges" VALUES('edd51297d039de5712c9b79195986da2653a3c3e','+8619900000151','160170fe5f292cfe730f01334d5975a7','017f36d5fa0d891a1a76d522b80d5964829551d2','a67f4db2.U3dKgbAiotPP60Ddvv47GeQNoXF4/kUkL/cMRngzU9bCtyDLVXuma5D/NVCWoozMl8UI6aGh2WJPeuYIXpXnJYJqdFwoQ+uHBlY9UInPwxe6WTSgzKRptM8mJ4n+RWG9I2AIfw==','waiting',1798175651154,'a3579f78c3087be8873141d8538ed03f','a67f4db2.kZY/xHiuxsVvo6YVRvdTi3dfkG8vfWkHrmxqLV1cN1V1C7rqJ/mBABYlOmvanhO87a0LtqWWPMgBJc+6taPLdqRaHRxbLy4WULqA7L2Ze6iS7G8BJGwc3EO2owBq21gMnENyTJOR+jqKMCuVMuT0Eg7Or9yNf/o2L1e62SSwvR40qOgLG8vcE8ZylBd+07vmsi12ZCqPJ55dfF+ljSZeNpysnxYqQINVtsM=');
INSERT INTO "challenges" VALUES('c0d478a0d16cf545726f3f7828c7cce1ab78f0a0','+8619900000153','d41b166a8e8e5be79c75ac77c7678f87','053f73be83a062d04937a6acefd860fca3a9dc03','a67f4db2.pbM9VFde3Y+JYL10gghsuXqpuaqlidZawLDOusXOJffqqtsiT44MjHQGqhHYzDHp6NaJsF5X','waiting',1798175651245,'d3b133dec738355442a0953256a8140e','a67f4db2.8VTRnBSF5gRnCfiT1vjRQk1BO0WhcyJTvUslt7UqCS88CF5dPJJyaq8YYrQM7wCH+2dKLNTP9E9CtYNUyljXWVlm/RLlpM/dlyB7iYdk0ji7AwS1c6OW+44bzAS/439adrPj6Hp/4MnlwJBW1EzjmLJuNlnsed+QRWx9yCrZF1HMhDBP+60i6fQYcZLf1uve5C6lLMRNgZ7yRJgUMpryFZK7X8+9QHQWKpM=');
INSERT INTO "challenges" VALUES('8224e97d1484854ba68ac504294f1ec7ace12609','+8619900000156','6769279b34e75665381c5b682677ba7c','d89d01638467e6f68db88fa00d6b23f942938344','a67f4db2.xFzs7YDCjOEvF78iC7GN/s1Cx5vN08MxIFly3w931LLtRKjfnStABGyq8l+3WIvger2JoyR6tOTwNvTUdXyaUpViOXTk+px0JlaxIY+pfR1B3WUbjvYMOjubqxT2STUxhYnPUO4IjjfSXHasdS9toCzdoy2qWYlyHmbIQAbBWz3nfslZU/W2rBh56YZSBi0MYuYFwW7o6k3ktllgO8Me/RVdvxt2F6eHN96RUm5BbW3MwqMgdo103oIcw4+ubDNOWPRjjiHlFd7UKouv4SKPq9WReQGPuN1E6Y0ZeitS981KIh9HaEhZ6mZA4FvGVa5P3FQJKCFxx4yXv8KaBEYAs6ZhKqcZmyRbR2Ql2ci4rjK59SNKzoJYOFCRY1IomQ==','done',1798172651434,NULL,'a67f4db2.vy8mUQ0XNxxYN6Xi0RVlySTbfO+MNQHd7sMrcFcCsn+jqllyae0qIWx7TrF+xlHv76lla5h9ZNR9jYceB3j731V0dYRooJQrehcB2J2wpiXlDLT5RDmvK9BYbo5+sDKgiyaIIHw1hoCNY6Ol2DyA3Wel0KZ5dKLt02CN8aGMOkxyeXBaqNG3YV5Yp2uwGkqjC8Or/E1pIMbFaocA128/LGQLgYylx2MxAO7k7baZ5hjtEsCN/YhxNo1D+qkGLjEFVINmr7AFy94dFurGho0vozDf1Z/gtGE=');
INSERT INTO "challenges" VALUES('6ce751d8fe128328dc4acc63a013ace3a33a3202','+8619900000156','6769279b34e75665381c5b682677ba7c','5f46997c457744c27f207367b286d809e60005f8','a67f4db2.MVZqnMT5dGaWLgrRoda1xroh/8P69k7+qM34bhQr8r7NJW4O2b/p89nhc9pfT2NVSgj9SqAvSFw0VdeTM+iWwkAxPzGVoJoPXo2L2RKs5ldqzDc=','needs_proof',1798172651537,NULL,'a67f4db2.9P/vFk5NAcNElYfgEsN2hvDv0dnKWpBe/B72LEMHx+RIcI+Ge0rAjheI+A+CBS+Sag3lMDJ1Mztp1b0MPDFHzC1MGxKD3Oz/AoEV+Ad6Il6aYJ8uRjYrryrGIwzRzHDgEgrMVf81R6gfppOY1NHUloEUr81eYKpARSI1gyF4iCUdOdAwE2RoIzGjIVUM+s1tnWFAuaEb6dMhY3e52zuoDNsJ0wiIDkutlMkXeitXdcJiARJUuIZQfMjm0fQ0pVeDq1gAFBOcVZD2C5BeHtR5hqcEhBRFPSk=');
INSERT INTO "challenges" VALUES('53bd64372bc9fe2d6253c1c54575cb88916eec0e','+8619900000157','20524b91e90d9996e9faac828d50ea93','f654f2ff7dec679a459f365f0ee591000c024ff0','a67f4db2.Mx7FN16P6aDAtiZerSc7viAqU9Am4Q/hk0mMifVT3XyLmMvp5snEMfQMFO/a/NB0iIUQy1Fm131/vTn3bltPEOJpyA/lY0lpY3zi5nq3D3FIk+z5nkAk6ZQQkOBe4OIrKok9f+5ntqNTUcumUG6KBmULzlgxRHG51XJFk+sm0dL+MIF4+/bFQu6eYkqzY1L4Dmcc3ZsBqGlrEf0uQ5B03wj3Ez4cagco9yF82k7893M1HwUlorUl1c4UPyKKhODfHyAa42PgPPI5siDfCoIMXoVK7doiWaWE+JRYIrig+SN0gUFJ1fxeRnKLEpLk0sl1XMJYvgAdTJOy1HB1lIsnRr2P9aNwuY0JTPbw+KYt9Z/9g8hn7MOCBPBunMGt4g==','done',1798172651618,NULL,'a67f4db2.WUiLAHEuh9e66myN6T2gvAWfxY7x0aAO1EgzPOTWpei8f7U5+oopTGf+LQ1UXwPOU4dHpfPx5iGsYALwIAeG29P2cEvALLzp+Y1+VjxGE7Q3thykXkBdBzd434DxqFSFO59+HY4YSHex6xCw/Ai7v4PsEYCONs6gd1IlC1GmrfMxzOsnwSk0e53FCZnSI1tu8Jop7LE5sOOvBxhshw99OWJnP1X09PavPTepsZtSpGpiK1rNlukr+Nu+m1qbKmDiKCGCZWkPwTFNWv4JBHnW8Pxv7w9b04M=');
INSERT INTO "challenges" VALUES('083f9127ed4ebbadb650b537ee21671fd66260b7','','20524b91e90d9996e9faac828d50ea93','1f93017b6598cf8a0bf696d12ccb9df5d5b7f1c4','a67f4db2.dJ2a/38Cn80VlDvf8OYm9dtE5LTCjuem3QaZOzotrEC6M9/+K2G59hNeAcyhDdE3bSlpLqHZ1soIik4HFwbPsbZDLfLFpUyGI80d+0wJiS3s/u+e7gcNvHwZMde5NyatMzUjuTjtPw==','needs_proof',1798172651773,'ec50b8459ddcdbdc49b98a8a6f80934e','a67f4db2.sqwaoSmnvSwaLhWFN7453y1VSkp0fWfVHuLrkwtVJg6Xj7dv4xwQvBVHVxrzagTUoCnrtzMLjVKLEWpKYoSfM6MMmQsd7pH4ReL46u1+O0RUI+Z3r1FQaiIod0L4/5DfDxTeTXnTSEsBHb+wuY60W+2wF2NnjcrxtdKnfE27L8eONvKSm+znp/PS27crylXpdz4ahRT11+VlLcbVC7zGSof2xtrofiATAAuFX+RXQVIBc29WSpENMtBv6gPxQyMm0/4=');
INSERT INTO "challenges" VALUES('df655aac76217b8ade6dbcb58b92c69449fa45c6','+8619900000158','86af9646c644bd579013c31bf7a58e99','c98a51905a8c0b2905e59bdd2d42883062bd7000','a67f4db2.sOsBTeINPOa9PcRZoz8vYz3E83+DAHt1ZjcMCiIIuJeFpB0lmPbiktqQnZCwUqrbSHjcXN9epvEzytVfCUWum3nsMYQzJc7jDSi6dBj9TctSp3/ncFE+hq9kzW5I2fNGM+LSmR5HO9R75Ap8+Pt7HytH8kdr0AwkaR6zm+creYXtNZeDOwGtJGz47oEKEya8zxs6E3Ns6QJVJulU/mM28jSgNa/0T3AmZ6x7kWOrS8v0zj2+670cyBD4GrQuCJS5xDQH3biEFmAPpnqygf18xp2V38nOdzSAaI/EIpuWdJQfOo5u9O0G+uvJmntQU8p3KV83Ts10VPkxZLopnCFvTUxZTAbIDlhObWtTlco5lEuHz85KXJPsHpd6iyHoUA==','done',1798172651866,NULL,'a67f4db2.CWy6T7GqvpzBlDTBEfHsrLv7aeL2e9KEb7dJtfm17xv/PB5XnYxVXjVGZGcTAaZyfIqrfbx9uKndQHhyiTfYeP85IlvEPTb9MJpZ1SuMG9QiGBF2gt34qhS4ubl5V0pf3OfBaUmt3h/JDpjrfyKlN9YRn5Xzd4WwxjRCOJtdvmC5zqloAdEm0ByeTBSNHU4lFdO9QlP6+/SKS8KPmtRwkiSFUINYpShDf5mHO0dLw8pJrPopYfMMoMRQPm/71ruNr286iHMiTABhNu7IA1YLeMJ3+TPgraY=');
INSERT INTO "challenges" VALUES('10db2a5c94e2de509c53bb3647886250b987e6e6','+8619900000159','79894a458dad1c1783d0218ce222c891','fd681b8aabd858c90376a1b3a3ee02e3c1eebd7f','a67f4db2./lCQTaTZdXF6MwHQgvPCWF4H/qZIO4ea9srmRJfWar51UhSBOhZ0iDv+VVmlKgFB+aGUgb5nHMfpFxOs4FQ+/ySLyQgkaCibcouhDaUY06PpaUgxgECSaJDVnXlxan+9JOSHSqBUeYFcLxGJyyBQIu7+vhkR7RKEsaly+JxbkwWGVtFo2NrHet+PCiJt5Wxl5kWupUe90ctNXpbnmtQPLl5vq0AAizscQZPERafYFCXI7lxamUjRT1QRQSRKEk+LNGYiYSAFfQXOM7BSBfJlzs6DwgwpQUQfBXTm6GfRoNLCoJ7Gr1Fh3UH+0xW0oyoLIr6TnASUSUlHx46G9XanREkofcX84JqvcK15b7/LK8RSOUtfYGGhAAO5ZzHNOw==','done',1798172652058,NULL,'a67f4db2.3RzW1jxMxzICxXMpVxMpwJN+w4oiYaXnwpWL5jRpJZfHnWO4SqjObHR6g/iA53J3/u8Z6KrK0UKi+aT/KJnYrCvkzG+wEaFy+xlnLU7m8Dcw62NYf5Hxn2zOKHDpY9h+ZfNuFw872/V6RSpTsSIGPwS3PSxC3tpV2gSg2PLJ8LAVJeUFBK4K4oxW0Uu1BlKqxLnaywqCPo+J4kYVc2Ae84blviR5GEBOfSwxfQchlA0UlvSKRGudOmxxsQStyMkxyozAtBpkvMvDZylsK0taPd5m1hzve8o=');
INSERT INTO "challenges" VALUES('b25ff9fb9a840b3b488b1e362436ff141f4f2fe0','+8619900000160','c966585a5dc45e3e1e0a2d42040ae0cb','d87fdc9b2f4e5682c65c511d00c5d3e188ec513d','a67f4db2.TSAgiQ7LMCPqJ8Uufb7bPWZk9/JkAvPMuOOHjDQQDZ9uxTE7kAVGQPkJp+eiDxy5rOhozbqyfQ4VmYVd7wTLRFET+htAqpKRNx6IdmPRiGq5uWsC8GMxt4+HI7tu7PdbRa/9+ux/ccQo27N+KzVUHv0MOdWzRAQEgW/fQHADF1Ytp6LVOhDUKmaK2DPPdio3iK2AnKewfvpwBLvIHG5ZbzyqZWd/JgW/NLeJT60iYevSU//aoLEwUCjoM7BHnQ4nIqY6+odo8VtkYdWQmyKhZOHzIWIMcyV1qfEDaudMd5DI1uQBpjOpbuq+XlbHJZOeFIcu3lTGpXT1xwA2tsKNeLn6YtJVu/EkTv3cAlIK6CVRQNSpEWLGzHaE3eiEuA==','done',1798172652171,NULL,'a67f4db2.Eg03b/kPAChA27wStkeW5Pf+2FiSAVi3jskR76ae5KISeS+4vUPug8r0Y++gOc+thkSacmrLSSSIpiK/wANCJ37V5NcCWG1vOR/zseC6HnxMMEdz79KmybUHuYV2XctpmOAkcr9emwr5oQXPu65BqRjfTUzQLnVOo1rB/vbCMER/H4/JZNlicUoWosPSYCAtuni45xskw8+nOh4IjAwjBbumxe4exi3jDPEsUuHyjWcfHMVKLq9YG/jEP1z3rT+zwKnXIn1H8YLlR54nYNrNuUQLUFgSvUA=');
INSERT INTO "challenges" VALUES('832a3fc808a0957475b98ef827b77934917a7507','+8619900000161','68524ecdbdda639bb7b7a87580c2f359','9eb11dc22425be430a4f6bb8a71b57b91f04a54e','a67f4db2.ik7+P5j/LbhlcdfAdSmlmap9vp7xGhtXZe1Q/BIorSH3oh3xp9bpo9jKY/dRfDtBtoAU4X+0IMSDiWHjmZw9bIxUy/Q9C/e9ihzXJrN327dgryGEAYH4w4MiXPQLWWYLVsEjuUBIzTqiZ0kZ7flIWwJzcRJG+2UJ4comW2RSad+Q7JpYu08mm+jcp7JAm6YxaZDLKTOflpuLLWKcycBstENf8vb/+88zrOMMspX5p/PvzM03SZflWkac0hc9T8hJx4P7RK/sXkBhDqjbwZJ52BC9kD5iJ95wYFvv/NXmLLntYJbjTv8u6UdN0546+xde0pP9Uq3R9d9pGzbzr0FPCp44Eo1gpXA8yjrUva8gzsCZYsu/D4jZt3KQ0ua58w==','done',1798172652293,NULL,'a67f4db2.OTh6QzkycwGdBcQ3DAAB5NYiCOW4ux/L+aafFDbaZTN8BZPjdefwsFhHe3uDwXReXGDMKjbt1cdFsXp4LzbU/V8gXqBrCta94Bqivox5wCJxDDrh9r6pmAn8aMD74XQ+cGIItMQw1RGRQIfdqlwKdbYb4+kNcRRhRbKI98LFI2gfxDaaxkRPqBWEg9M51i+s56W6ZiG9ScZgJoyhqB5W4pytM7PFASvwF3+PaloSImSSSukxmUZ1412DI3xLdM52ZzJCsoGCTXI48CMG6XYrhW/xi6FqkJk=');
INSERT INTO "challenges" VALUES('7f226da5da7bce3c10b5d17b88776f1181a28c2f','+8619900000162','7432cfe67dd5dd62823668b1925eef81','ca41c77978c3bdd2e5a9c216ac6d933e0b45ac01','a67f4db2.gN7mZnbhxrKNKXL/hX/48gTFO3HgvrmE/MlXh8nYB56i5zMqNLvtLHsDt+3eWLSBeUGGyxroOarlpiq3HYfcWLVtRjIP3IbahQTtse4eMuQB8v31GrwytBlGyg6PE30366wBW+mnpb3379nyQw0iXM/UGsswE8K5KffEfGEGGxQc229LM0DEsQV2/7eoSPrGQgq5jy4mDsqPTVy6JqVASGYOIS3dF2wkyHmDpE6eSjr6QlkI997tcMQzXzW0ylgxPgbES5naE0qBnEHxoC/pAMP7IujZVnbagRxt22eg7iUOxHjAYBR0FF1XtkAL7teXf5Ggg66Sig+ignMkZO/Aun/fXp5ptV2W2Afw6BB/1uAmMEvwrL5R70+gJ71P3w==','done',1798172652363,NULL,'a67f4db2.JXhsa5op3EIM/JpKr/V5dSDZgBPrQuVEPqLvJ+bZ+gi6T0a5xSUX3wWL9dfJXfmbXb6HAfp5twvTjLPrIgGrdCqqPShPc7C9t7FriJqnhviu4wCuTYA6Qcil4saV9nRfQkh2hXTd8+BgVFswZBgL8KkEr62i2RQA9OCh+hAqcj0NhSjo18f0X51KgMBZRR7+S33jTnM7fQkvjRaDW+yGNplwdG4W9Dr9BOE6c9umoUsIG6YPUOD0nExVIotbJWQoBQsJ0nZd7fko2BHssRssQ2SQtON2Tgo=');
INSERT INTO "challenges" VALUES('63fdd74be18df9055619deea378db809466df620','+8619900000163','b47a2637fe828bce3e518cedcb605269','e997f20a2f858d48a6c1ba260092460523f89717','a67f4db2.0I60qfyYMtbofU6P+yH1APIs2YqQk55IEc4jqSEKPYWgEj+DgX6xkkb63p5Vzdp3M3uOPP4/VwpqMV4BlL+IOIeOMFkFESUfn3suUuqcZ5mFoNLkVBvSw6LatDZ1lIda/temr+WwrxjvQkkN+BaBjuAlVIN+SRwfk36BMcXqinSuur3f8XixgPxihTBPdcwkHDc9OtQmFUd5QCQoalfmE2SSnxVUiZlMYhl1avSfuw5uPCeeVPdvUdJQ8Ek65tWpQXq0E3fuDQCoEwrBDVPw7PasXoPfUs52qLKHWswRiPWQSA6xe06LSUtZaMKX+KHA/2tdIzcv+fXz+eKQyaSM/j1NVujL/dGUPDP5Og2NAwwwTu8DcBI2Hli4Q2L3Tg==','done',1798172652451,NULL,'a67f4db2.Ci0aPTjeOPQ1FIz3QbDPJR2DuirhKWp5phZSICM2otecOTAhT5U9pa5c58J5UNQc7Je1JRHyvE9ozRU9ZA8Em3GttraiaTR2tDQuPMctnUErQI3WkPo2otSnRC4IIiR62+eGIhse47czDVMFDGcLfoyb11XQqS9b8aebnyi8BcFIpd5Xm27NidjUkF2BBrSRoT6vAoKQlQcVV14tHibPU3KX8hJh5aNCDKzD8lVLfTL5DV+Pk8PEO/RSntQzMmDROp9WrPIio10hIpr3SSfXOdpoxDRDt6I=');
INSERT INTO "challenges" VALUES('5387903d1bf311f1edb09861c54a81f19ef31465','+8619900000165','b7d1c5d242a77dabc1394468fc5566f6','c39610cc97068966a37dd14401f355d9f6c5eab4','a67f4db2.cq1pgyLefa7HEKhMNLnYcFWvHsfpcX0l4PWFamyKyu7SJJE6IuGBBX85uXX318V7GQRCUL6apOrGssIJxz2hIZBfMKH4ndeVl/sjbOnRLTpZOf+WZgacKDvrodhEd4+w+/txi6ewWZkajknn2K4BNQqEHKaq8ZryS1Q+lCzaQXCZUFgOIrs=','done',1798172652586,NULL,'a67f4db2.MdSagiv0PiRQr8VFVLq4itvD9mhof9uYgDf9EAfPJurWh20sA2mN6p5huR+G5nRMWBF2jSfQC8BTzFe+t5gJ7M17UrcIi7Q1chfaUouvvaezfQrOBuVjoKV2cGoCd3ratxhvtAT4Hj9j3Oz7P19YhBXUbG03JPvdzVkE0Wvqhdfr913MQGB8KWXSvQBs6I8ALaRRWmu1mhjAc4dAC1T+c2NAEug/nnCYXB6+6b/VJr3pzUmHOVXoLKsQNZe3gPfE/3kqjJIjO5+PAFkQAGEOdzSgE1gyJzmMYlZwhjF+iQn8oANgkCBY9dYZyJmOlATNG6u4n/0=');
INSERT INTO "challenges" VALUES('c2e966537012b5b4a04f21b073b7f5e209ef6e63','+8619900000166','d4388116a3b38b4dc2ed5c99aa5d5d5c','b08a6dda0963eb93318e752c4d5abbcfacf06cdc','a67f4db2.HgHbqjJfntP32U9l9fIjR8M8OvquSUk8HXD65ChTI3TbO2SPTrkmkF5WQjkgCCR2PeuLr4BfHVyeNCEPKV81EYkHI4fgI+o0ude5Vczs+vyICjQLiti7CAZRzbqLLuQ8hN1hn8g7mYPFElf3NbT4lY6flyEqsgXm1JoC1UOYOsZuca/faaGaMSjeU11P4LMxebNkkgRzzysf/2y6cJ1m0vhnJ+5Fylq4IJG5iHdcY/wdObMMpAndqXwTBzGc5IscF8r2S13/IZxjHB+TNA2BKFGE8Ei4DTX3BgtAG/cIQ9y8C/iZF/co6VBxTVW1X0f+5tFT/WOKq18BMR2Bo+W2GOIIhlSWor9+4M3KMjQVovOwM4DJOv8z5ouG9CLXDA==','done',1798172652811,NULL,'a67f4db2.+7JWb3YOKXJEOSIqaCQQCX6HtXU5zzHk43ikuM4r44qwDyhnXAhu54y7JYcwQA4dA+CFF0n/y6AUnAyrDCPK37GTNd+S5YK2L/1vpgK92HF0MIYDbZwhEoTz8dkaIURX3MpPZsWRSeSFcZPm45aJGtf11rzQ3uYL4dmTEQmKnKOABkJ0ayfE+MAUg7j5jEMkVrEifl8W2nz/iWMv2Zc4S0k7mCJNQ5oiQz6Y/UUDjfWt1wMeeTzTge8DqDZkSWsVnmfiReo12R5IuAh+iXPA8ypdTk9YBNM=');
INSERT INTO "challenges" VALUES('e53be6830858c4cc9e10faed6f6b59e5f28de670','+8619900000168','a18a978ea6f28d6da09889c85cbbcfa6','165011745a1a229bd7702325e76d41069c72904d','a67f4db2.n0YvOQD6IOSDAkgv4uwbkjKZfYS9j3eLhXutYwp9V6EDNmrqUAHm9ou2O0PqZ+yhUNvC3FXVaezh0wOlPSkNZH/Gw4tzDpIxmvnVI1Diaf8Zd4f5DwO3W3k8nfq5KKv7mQ/AwRcOcspUh/E1GdbCv7nGRISr5WBtIIqN05hsju/A/m5NIa8=','done',1798172653028,NULL,'a67f4db2.AqPbShXUDYbsAfrlk3ZPC6D3iQlqzYbHBUcVeC4ksLry06UqdfkI4apkieN0S/+fhpXZdoAwn4zMI12RgsNK9yVEPmqMR4nSIzYHaGvYub8oqiLfoTyuZRbU8TXXpos5G5AqtJpKMMBYnnaMLndSmvt2zrpw+GhTz/1UwHOxlWqnHVwIjqiTavf4GatT6p6tThH3nH7qVx7VbKxLjweEgQPZPrgMOd3LuvpDoOAjr3zJ09JD4AKiy/x2fL0s/Bypv/lNIT+1517KrgkvlVrRn+OrMgXiyOJUDQO3g6ugdgv+7cS6gmHBFeBpgMwukJq+rWdvWqs=');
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
INSERT INTO "codes" VALUES('bcd655ad74d3923574b2c7db1af97c3a1e94fd48','+8619900000143','0e601768f559f2241bf0fb7ec20a3ad0','a67f4db2.fc4cf0afeb96e83746fe1aa52515174393df21b5','ade94406c44b2dbac6bbb9afa2049637e8d1674e','bd825b2479168b219289ca2e8b575677',0,1798172649779);
INSERT INTO "codes" VALUES('613228c1d3f72a179d9879cfcf679f84cdd80d0f','+8619900000145','b85d468f1514b3557e71e0261ba36b4e','a67f4db2.90485156f55d27ca09ab04edadccc785630fe8b4','0ed1dd638fc93ea699739ed4057f7216f133a7de',NULL,0,1798172650334);
INSERT INTO "codes" VALUES('d2cea9492d51180f3b0151896d7c1c8236983617','+8619900000146','9d31cfe4740fc82b1e2ea797d844cf11','a67f4db2.e7d8e088fa871124baa8b837214a57c32436600f','aeb6c69360ca88fd99483c3a74c531eea261558d','45e897479563aea48d5182d94445ba7f',0,1798172650467);
INSERT INTO "codes" VALUES('337d86ff3e10f8ed6309388d360f266c0e3ca455','+8619900000147','21d1afe8e7cc4ab2e86c8dec837e582f','a67f4db2.242ba2819132569686e6207892e9bc00673879ee','01678cd4d0385be8b2dfcd29c60a9ace40e3cede','70687601a6028535095da1b912f853b9',0,1798172650589);
INSERT INTO "codes" VALUES('0e17c7656ddb96c87bdb3f55543b70247d82476e','+8619900000148','63bdb1ef044fd7f37170e0e97bc7f150','a67f4db2.e7cb03fe6e26c806dff3d2050deaca2b99f5be24','272076aa63a3569a6df5b53a23f6f2d6bd4b934c','d2b60390880e4162f913a885596f027f',0,1798172650711);
INSERT INTO "codes" VALUES('d4db05edf4df7a6d3251ff3d623105d0bb168d8f','test@example.com','e21252a5b9b58f2f89f9171cd0662051','a67f4db2.3551f608ee8e97b9a6b6b73a068c785f5a296b31','c79745440591169fec32b02dbc5bf5a105196e07','64b46ab2ed8bb18837010c347a88b989',0,1798172650852);
INSERT INTO "codes" VALUES('8d7700769d896c2b5406b544c11fcf5266068e5f','+8619900000150','40035995cc5dfab79a2537287edc0b1c','a67f4db2.8147284ab85d051ebbab58981e8e2cbb03cfa90b','8905659c1ff9df887abeece504187f6f71936a5b','7cae2c582f3a405f37ec43da2cea42c4',0,1798172651040);
INSERT INTO "codes" VALUES('edd51297d039de5712c9b79195986da2653a3c3e','+8619900000151','8fed6b46a463a62f01b291426d4c65d2','a67f4db2.09cdb46b884d644f12e5e9a5a2c51279d1834ecc','57b58bd617437c7c101d855fc0198e5e0d65a4e5','160170fe5f292cfe730f01334d5975a7',0,1798172651154);
INSERT INTO "codes" VALUES('c0d478a0d16cf545726f3f7828c7cce1ab78f0a0','+8619900000153','b468ecb36bd54c30bd763e8108201e17','a67f4db2.fb2a3db24f3e87b58cc38d9d2e2a8ab8ce64e882','96548431f7a7f15c86d9aea40d7c95cda31229ec','d41b166a8e8e5be79c75ac77c7678f87',0,1798172651245);
INSERT INTO "codes" VALUES('member cp','+8619900000154','0efecbd9b14fb583c473335a1c663cc8','a67f4db2.844fec04b7e8ceb2edcb6affe4a5f0e5824d3ee6','65b9229a346d70afe113c9eac30cac38049dcba7',NULL,0,1798172651276);
INSERT INTO "codes" VALUES('wallet app','+8619900000155','9efcc314d497894881782d4106e6e08b','a67f4db2.db9a4c52b60480189dc0e4c67898da9f03da0d34','a1f2c8daf8e533e629967fc1cd22813d50c89560',NULL,0,1798172651325);
CREATE TABLE counters (
    name TEXT PRIMARY KEY NOT NULL,
    used INTEGER NOT NULL,
    resets_at BIGINT NOT NULL
);
INSERT INTO "counters" VALUES('a8c5ab49974385a9af6da4110ab6aa56452181ff',115,1798214400000);
INSERT INTO "counters" VALUES('a556d09974175924a8b37cc29e49422b2e858bed',1,1798214400000);
INSERT INTO "counters" VALUES('adc0060fa711f3f3c140916c66a69d7a1db3069e',37,1798172100233);
INSERT INTO "counters" VALUES('67b72e15ea108b35ca6841b4f912b9fdc74f4e21',1,1798258440395);
INSERT INTO "counters" VALUES('c918eca123bb5c2a84527d5139d94770ec921528',1,1798175640395);
INSERT INTO "counters" VALUES('3d20e7fa0435c9285a9e5d3261af56dc40796d8f',55,1798175640395);
INSERT INTO "counters" VALUES('66b80c5d45b4bea946e3bf47f8d05293751d02fe',1,1798172040395);
INSERT INTO "counters" VALUES('adaa4da5ac91445ce7067f37bd20beb1642ec94e',42,1798214400000);
INSERT INTO "counters" VALUES('7fa43f8929c4417644f43dc10d1aa342d9aab169',1,1798214400000);
INSERT INTO "counters" VALUES('60dd44453529da594533fe7e3c87f89625a5cef6',1,1798258440511);
INSERT INTO "counters" VALUES('8fe287c230f6b57417b4fe09813eb5c6052662b8',1,1798175640511);
INSERT INTO "counters" VALUES('989f0a613dee349441f9b915a4307751d3245b68',1,1798172040511);
INSERT INTO "counters" VALUES('4d69ca31f4baea4ca36bf619058a2e855f0b1a2e',1,1798214400000);
INSERT INTO "counters" VALUES('716a4d2984c367144022b3293617fc34d3983a5e',1,1798214400000);
INSERT INTO "counters" VALUES('47c55b999f80d83a574a3f3e1a2b724d3fdc70d7',1,1798258440799);
INSERT INTO "counters" VALUES('65b7b5a828714d933e391236daa8df0666fe64d1',1,1798175640799);
INSERT INTO "counters" VALUES('afd344d92c867061e587cda150a2500d2c4c2658',1,1798172040799);
INSERT INTO "counters" VALUES('13bb23fdf04219cab6edd6f0bc154d3d89ce578b',1,1798214400000);
INSERT INTO "counters" VALUES('03740cf1dffdf23a6edd7e7f3c3b6259ef9f59f4',0,1798172040874);
INSERT INTO "counters" VALUES('2d024609a0a29062b58ac91a1922129227f77642',1,1798214400000);
INSERT INTO "counters" VALUES('661fa4f378d3d76e2f856a1b6cc34af123d9258c',1,1798214400000);
INSERT INTO "counters" VALUES('95327392b5cdf043eb0c191816979d84d25f7390',1,1798258440907);
INSERT INTO "counters" VALUES('e9f1d1f720aba1acd1209209a8cfc5027d119bdb',1,1798175640907);
INSERT INTO "counters" VALUES('a453a02a7cf6b4a170eecdf053ecf89c9e1eb73e',1,1798172040907);
INSERT INTO "counters" VALUES('18991bc49cb84de94b50dc1ade8e73cf067c6087',1,1798214400000);
INSERT INTO "counters" VALUES('04080f1b6a8e68aa65455e7d6f07d89d64d449fa',1,1798214400000);
INSERT INTO "counters" VALUES('6018747ee03de5a4f85bccb316a778e86ad4bf48',1,1798258441011);
INSERT INTO "counters" VALUES('52bdb377e371d91573d4165a11399f0524b96dba',1,1798175641011);
INSERT INTO "counters" VALUES('49d60da93b9ed0c23aecb0e96bb045a37248c9c9',1,1798172041011);
INSERT INTO "counters" VALUES('a0301c4144d271232a8a0b3960aa4668809d797d',1,1798214400000);
INSERT INTO "counters" VALUES('776db264d897c5b651ba858659ad9afabb6978cb',1,1798214400000);
INSERT INTO "counters" VALUES('3a99977eacd47cab149245480282758052468f2f',1,1798214400000);
INSERT INTO "counters" VALUES('ad051802bbf28131540a5a4af310ec7bf1c36c77',1,1798258441219);
INSERT INTO "counters" VALUES('d0827d5e855e9664229dd4968dfa6ecad67b65b2',1,1798175641219);
INSERT INTO "counters" VALUES('d9ae115ee4121158716111a9279167de94f97fc8',1,1798172041219);
INSERT INTO "counters" VALUES('689952f7fbcb9e8378324c494e4bdd184fb96421',1,1798214400000);
INSERT INTO "counters" VALUES('3935bbd70cd85e5bfccd7befa59f70bb8803e6c3',1,1798214400000);
INSERT INTO "counters" VALUES('4fe3cebb634c7ac2154b8659c7e3c4ad77ab8006',1,1798214400000);
INSERT INTO "counters" VALUES('b9d07d50d0e23208c031c82cc56586d9d431cca2',1,1798258441519);
INSERT INTO "counters" VALUES('9be2fa149308cefa5f6f4d980684d631ccaa5296',1,1798175641519);
INSERT INTO "counters" VALUES('47d53a273f6b70db7cb540c36545d6d8a95c2277',1,1798172041519);
INSERT INTO "counters" VALUES('d026d191d848e17886d08f352b6cb866e5424dcd',1,1798214400000);
INSERT INTO "counters" VALUES('3e94feacdb6da3dbe4a301b8d2f8a48d242760b6',1,1798214400000);
INSERT INTO "counters" VALUES('012e739026b41765c6a807f40914c55766f52149',1,1798214400000);
INSERT INTO "counters" VALUES('b79b305db45d684d84047e9c42b9b726d892fcf5',1,1798258441740);
INSERT INTO "counters" VALUES('dc6e23e62ed7542a299cc46e08a68774b1241ae2',1,1798175641740);
INSERT INTO "counters" VALUES('f51dddf7bb32762c0b6a57813508dac8a013409c',1,1798172041740);
INSERT INTO "counters" VALUES('19111b6ff3a6771c7b5007dd3bc81712ec41b5cd',1,1798214400000);
INSERT INTO "counters" VALUES('2ee913a461738f5bb204aa92f656e3f72e53e397',1,1798214400000);
INSERT INTO "counters" VALUES('dec347552874c4ace3de24360c1715cabe8a394f',1,1798214400000);
INSERT INTO "counters" VALUES('0e24b22c45dd2205bb22b325192aa86a445a23e8',20,1798214400000);
INSERT INTO "counters" VALUES('029475d98e24f1bdd5c69c6b8eafd70863a24074',1,1798214400000);
INSERT INTO "counters" VALUES('af5a21de55b77d9fe1b7aea3b13294580b97e6df',1,1798214400000);
INSERT INTO "counters" VALUES('7e80a41181e653c96a3b0a3c0aeb0575e9f369ff',1,1798258441989);
INSERT INTO "counters" VALUES('deb0432c7ed5682200d4be51bfba7e265de0ec73',1,1798175641989);
INSERT INTO "counters" VALUES('3120951142b225eaf35445ac55ef1032f6ca4dfd',3,1798175641989);
INSERT INTO "counters" VALUES('29b629ddf737ef87be9c2a01683c89e408a983b9',1,1798172041989);
INSERT INTO "counters" VALUES('12a6c854ef012b3ed0b0b71f4ed72daef21389e1',3,1798214400000);
INSERT INTO "counters" VALUES('07ab8bda6b40ca45a4d7e4c3a7de7a08254d5de5',1,1798214400000);
INSERT INTO "counters" VALUES('4326ad570ff4b5f75d1f55a13ba8ad1b33ca723b',3,1798214400000);
INSERT INTO "counters" VALUES('bcfd2a13e06539eb144ab85e7f2204485b9ea31c',1,1798214400000);
INSERT INTO "counters" VALUES('9a087d6a45ad33fa25750c097fb0c690dd32ce1f',1,1798214400000);
INSERT INTO "counters" VALUES('81faa65bbc6efc2a927326a9ad650d896138ed63',1,1798214400000);
INSERT INTO "counters" VALUES('fa0bb2098f17b2fcfa3e29dd29da45cfbbd4d80e',1,1798258442170);
INSERT INTO "counters" VALUES('d3a41db1f9b777c8fb306b890fbe7d8aa84e9dba',1,1798175642170);
INSERT INTO "counters" VALUES('b2fc4a57efa37a6fd544686d39b046a568158263',1,1798172042170);
INSERT INTO "counters" VALUES('e5680053d4cac145507aec292e6f5ae3c18d5626',1,1798214400000);
INSERT INTO "counters" VALUES('44ca8fb68a55f81bed3166c2b59d68b16399b4f2',1,1798214400000);
INSERT INTO "counters" VALUES('0b2fc4d95cdd045a829183c605283df5d0e8ae26',1,1798214400000);
INSERT INTO "counters" VALUES('c81e3b8b0c6cd71175c87db3a5f4c85d9c09df7c',1,1798258442290);
INSERT INTO "counters" VALUES('e85cfc6d6319bab61c27f2d453c0d1dc02443372',1,1798175642290);
INSERT INTO "counters" VALUES('2c57987636d82aca9409afae401b8a242d43a493',1,1798172042290);
INSERT INTO "counters" VALUES('80b166891aee0118ea7263bcb98f7baa49809595',24,1798214400000);
INSERT INTO "counters" VALUES('7940ecaf60c539e587bf14a1e652612d6854f90e',0,1798172042349);
INSERT INTO "counters" VALUES('73c5e47324ff8ecb602ae1cdb4bff08f6861e914',1,1798214400000);
INSERT INTO "counters" VALUES('f9871b6b0861f9df27fb1329c433d2c412a3129a',1,1798214400000);
INSERT INTO "counters" VALUES('8dbdfe9e56d9be61b9baa61bea9a2aa96ff6aed9',1,1798214400000);
INSERT INTO "counters" VALUES('846321d0b63793f2c4d64c8e8bb896502efed369',1,1798214400000);
INSERT INTO "counters" VALUES('72fe8f56cb84a1fa7e16bd559d2ded7596daa600',1,1798214400000);
INSERT INTO "counters" VALUES('4a3751710224f9c4fea9b5e817ce2624c26d0aa0',1,1798258442619);
INSERT INTO "counters" VALUES('ab47accbbb308b2931807a7120bfc4e9ad15d798',1,1798175642619);
INSERT INTO "counters" VALUES('22a8c02725f661e073671154105eff17ae54e83c',1,1798172042619);
INSERT INTO "counters" VALUES('4237845cb4a1ff7fc3b887872a89975b45bedacb',0,1798172042729);
INSERT INTO "counters" VALUES('8bd666ef9569ff26a8dad1426356fda36841e44b',1,1798214400000);
INSERT INTO "counters" VALUES('5d8edb6de31196e7b21c5fd949faf014df4c74e9',1,1798214400000);
INSERT INTO "counters" VALUES('12fdb6144790c370a3a7ce4c51ea40da8c05c800',1,1798214400000);
INSERT INTO "counters" VALUES('da8f37a389fca5458840f1d5ebc669bdba8bd03c',1,1798214400000);
INSERT INTO "counters" VALUES('04bf0630529150423a1974dd6b3ab7adeb049914',1,1798214400000);
INSERT INTO "counters" VALUES('ca54048e0b5254044099c9720bac9ef40f905ee3',1,1798214400000);
INSERT INTO "counters" VALUES('cc2216b6e82ace4675882a33a6fe71515182063d',1,1798258443023);
INSERT INTO "counters" VALUES('aeac835dc903474436bebab9889642ba76be1df7',1,1798175643023);
INSERT INTO "counters" VALUES('59447688642e48f1d5a4785f79b9f547a5cf648c',1,1798172043023);
INSERT INTO "counters" VALUES('d8fd2b91f98a337ebb3f7e237052718fefec0192',0,1798172043095);
INSERT INTO "counters" VALUES('182be894b0fc9ad67b37346b89e48b788784d911',1,1798214400000);
INSERT INTO "counters" VALUES('c9b0f4309579233c60dece941226fb1a2ee03d2b',1,1798214400000);
INSERT INTO "counters" VALUES('024a3fe4f458ba575166f10e1dd2e06f29a47430',1,1798214400000);
INSERT INTO "counters" VALUES('21444f278dca0168014950a85b8e6a93d074a8b1',1,1798214400000);
INSERT INTO "counters" VALUES('01726b314da76d939d13adc991643c3501749fdf',1,1798214400000);
INSERT INTO "counters" VALUES('2abfb6552c72f0f914097d9186a015e6c6ea0fe5',1,1798258443795);
INSERT INTO "counters" VALUES('c8263e83dc8e9c47c2c35489a9100e9d2e78196f',1,1798175643795);
INSERT INTO "counters" VALUES('b031965a5b15c99ebe905c9b4e2f91eaa39c98cb',1,1798172043795);
INSERT INTO "counters" VALUES('7c6429257d0c99c82a8c3c67776185997e6eaa6c',0,1798172043883);
INSERT INTO "counters" VALUES('f3809285ee2ca321879f21960149b012ce5ee8c2',1,1798214400000);
INSERT INTO "counters" VALUES('fc0b2497561b41ae4537cda3528d659eab94b230',1,1798214400000);
INSERT INTO "counters" VALUES('27253c8937f71fac5b57da78d4b3c25b54553df2',1,1798258443943);
INSERT INTO "counters" VALUES('af2c7c26d7239201277826ba14da168a7d2bef6c',1,1798175643943);
INSERT INTO "counters" VALUES('9bb35f047d6e2d9db4ca13d4bd209582c923f952',1,1798172043943);
INSERT INTO "counters" VALUES('a23c8acf636d130e78f6aa9909954825f6384215',1,1798258444038);
INSERT INTO "counters" VALUES('d3cfaf661f580d783c6010329fe9f5e732578b4f',1,1798175644038);
INSERT INTO "counters" VALUES('0d3e7f7de745ac7e05c37109014fe56ce045a6ab',1,1798172044038);
INSERT INTO "counters" VALUES('55d0647455307be37a10f812469b368452f46127',1,1798214400000);
INSERT INTO "counters" VALUES('fe5c840582bdb40074df8fb4e797547eae377767',1,1798173844149);
INSERT INTO "counters" VALUES('14f4e23ce5e95fd6f14571784773b0f7b195a3d3',1,1798214400000);
INSERT INTO "counters" VALUES('7f7b8915083a536728d9a1cf35fa73ea47fd5d4b',1,1798173844180);
INSERT INTO "counters" VALUES('3e4fb30d957fb8f7dc50dc9f9f8db79f6c63c01c',1,1798258444217);
INSERT INTO "counters" VALUES('5fdc4463b60d31555ca359d2f1c6a64f032563c3',1,1798175644217);
INSERT INTO "counters" VALUES('98fa22e195621ddb0fe3b967d6d20b1b820a2b4e',1,1798172044217);
INSERT INTO "counters" VALUES('422e539b4080242ccb3abb3cc0ba7a6d843efb72',1,1798214400000);
INSERT INTO "counters" VALUES('f02d44e8b6ceceffe1533ba010ed3f4e171d0966',1,1798214400000);
INSERT INTO "counters" VALUES('024b094104f4cbae2a37ce6a8e4f873a17404394',1,1798214400000);
INSERT INTO "counters" VALUES('68b3d57132064b740d871ad89c66e441d9556be3',2,1798258444421);
INSERT INTO "counters" VALUES('e4e72995246fad68a99e00291f9dbb87662e77d0',2,1798175644421);
INSERT INTO "counters" VALUES('3c0b126cae930da493ce889f6ef41d210bf47d04',1,1798172044540);
INSERT INTO "counters" VALUES('84c9d29a9a0f2053821e312e720c8df3062168ed',1,1798214400000);
INSERT INTO "counters" VALUES('d97882591e3f4c2a2e3e7e29a09bde788bc1d8d9',3,1798172104502);
INSERT INTO "counters" VALUES('7194e4b06eb416b42fd27879287330c427b98299',1,1798214400000);
INSERT INTO "counters" VALUES('e43091c15910ba5577f7d9058d0c111c54e10f51',1,1798258444641);
INSERT INTO "counters" VALUES('f9bf69a0ff2f27d60d096949c483aa18f494cf73',1,1798175644641);
INSERT INTO "counters" VALUES('1ac08b102852afc09b551915882040b47968a964',1,1798172044641);
INSERT INTO "counters" VALUES('12b0f3b43143f5c5d3bb0a3dac1e388f6d06d58c',1,1798214400000);
INSERT INTO "counters" VALUES('d9518898a5c1840530a351389f37647504114ddb',1,1798214400000);
INSERT INTO "counters" VALUES('db5f8ba45b6d830a516ec03f41dee336175b8cc5',1,1798258444821);
INSERT INTO "counters" VALUES('60dddb9a83f1931823752e3b890ad0f19511c308',1,1798175644821);
INSERT INTO "counters" VALUES('b477cb63492ca7ed8135c80287906145d3fab330',1,1798172044821);
INSERT INTO "counters" VALUES('1f2d0a4d39b8bf2a0773b129c6c49689b8c6022a',1,1798214400000);
INSERT INTO "counters" VALUES('323f00157d8d4399a196d346c8c6a72629e78221',1,1798173846813);
INSERT INTO "counters" VALUES('d7f908bc9304d8618b474e07b7595fedda072425',1,1798173846857);
INSERT INTO "counters" VALUES('ed34091f8e77c9a0bdec11f3eb5cc03b44bef75c',1,1798258446935);
INSERT INTO "counters" VALUES('3f1fda8c029257b3e7e004a54f0ca819186b175f',1,1798175646935);
INSERT INTO "counters" VALUES('2c74ff5dcad78d5467c49db3e4221d20e70da7db',1,1798172046935);
INSERT INTO "counters" VALUES('4c3759658fc5d478b2926fb7d95840bcee6b8799',1,1798214400000);
INSERT INTO "counters" VALUES('db8360e1bff1c37d418bef8e0712c907aa7edb2a',1,1798258447107);
INSERT INTO "counters" VALUES('f40c95b14b5b9fae3a3c8861fa31ff0bc017749f',1,1798175647107);
INSERT INTO "counters" VALUES('94ed467989c6c04867fdafe5980c0098bac5b23c',1,1798172047107);
INSERT INTO "counters" VALUES('11290b09cb7c2e3544377468b54967d3ed4dfaa6',1,1798214400000);
INSERT INTO "counters" VALUES('eb10d3f84ead403fce96f5b080ca28fe7ff5e149',0,1798172047207);
INSERT INTO "counters" VALUES('e3af104eeaf1c02b0711ded9dd78143c04e3f130',1,1798214400000);
INSERT INTO "counters" VALUES('28b213d5475fce628ac51a48510052a724649f9c',1,1798214400000);
INSERT INTO "counters" VALUES('6aa70f58ff43b1c26813b3d84b03925148b26fdb',1,1798214400000);
INSERT INTO "counters" VALUES('b214e098f6ebcf951f386c80ce80d9b8abc3ad1a',1,1798258447306);
INSERT INTO "counters" VALUES('6b14b4d1cb4ebbf484f01e269284940bf3d9cd77',1,1798175647306);
INSERT INTO "counters" VALUES('b2e929d5152699eec2f7c2dfc7b38dce572cae9b',1,1798172047306);
INSERT INTO "counters" VALUES('43d3bad0008a3cbc185f257e1e84639be42c1e0b',1,1798214400000);
INSERT INTO "counters" VALUES('ebfccd2b875a149081dd9ac512f87822181016bf',0,1798172047419);
INSERT INTO "counters" VALUES('f493d15e4da4cbad225744c5f1c9086ed225a55d',1,1798214400000);
INSERT INTO "counters" VALUES('d53227b00ebfb735327b549b7a29aacf2d32e43a',1,1798258447441);
INSERT INTO "counters" VALUES('fc518491b9a82ff8181f828f795d8903f8964b1f',1,1798175647441);
INSERT INTO "counters" VALUES('20ab55e61e182e896cd043d9fcf9f816d8d2624b',1,1798172047441);
INSERT INTO "counters" VALUES('71858ff6989bdca95ac01075eafa8a1300d55e28',1,1798214400000);
INSERT INTO "counters" VALUES('4038f421ca547dc7daa37a218b7f69285507831a',1,1798214400000);
INSERT INTO "counters" VALUES('9f3d3d5eb9d6e0ea968e1882f12c6d2af2d60a11',1,1798258447615);
INSERT INTO "counters" VALUES('8a284904f5eb298e645dfce09f06545212dd3177',1,1798175647615);
INSERT INTO "counters" VALUES('f9afef9dfc61ae8eec6a7cbd14c799836f78d5d9',1,1798172047615);
INSERT INTO "counters" VALUES('aa820234f7e00e56f30a9b33152b3450a544334d',1,1798214400000);
INSERT INTO "counters" VALUES('a910e7a190778118e8eafff9c3aef3a9894c25ca',1,1798214400000);
INSERT INTO "counters" VALUES('b4a106080c12c2e2aa42f91b9a488f02469c788d',1,1798214400000);
INSERT INTO "counters" VALUES('eed5550971c72ed48999ec4f8dfb0d6187725787',1,1798258447826);
INSERT INTO "counters" VALUES('6a1e9fae47d17daff70457bc4bc1abc7047adcee',1,1798175647826);
INSERT INTO "counters" VALUES('a142c808011c7cc82a05a34d1d6aac5e3803747e',1,1798172047826);
INSERT INTO "counters" VALUES('2c7987ba1307f28b0e5715157b702ae46e93babb',0,1798172047922);
INSERT INTO "counters" VALUES('87574ba5c16c36a6fd6dc5af7b15fb2ee81f5cd2',1,1798214400000);
INSERT INTO "counters" VALUES('7a15318814319802b688e08e9b41efe49b1331be',1,1798214400000);
INSERT INTO "counters" VALUES('3bfad68311a68e1fc12f664f4d99c7f87cadc039',1,1798214400000);
INSERT INTO "counters" VALUES('6083a10033c3e81b537ed432cf01118c437205c2',1,1798214400000);
INSERT INTO "counters" VALUES('2e33177aa243a54f27d1ef60a5d0055edf09feaf',1,1798258448142);
INSERT INTO "counters" VALUES('1e41801e6d6c748b1159dc915874974beb2ee4a7',1,1798175648142);
INSERT INTO "counters" VALUES('a3c06a41cea79dd36afdcb14a967e4d0858b11c6',1,1798175648142);
INSERT INTO "counters" VALUES('e464898d91d8701b6c5226c5bf864dc3d64716f4',1,1798172048142);
INSERT INTO "counters" VALUES('0d5f7c20a97f914a18e5a18c7e348360630bf092',1,1798214400000);
INSERT INTO "counters" VALUES('ffb9ee1f7601bd047ac0912056955801cb2f2ffe',1,1798214400000);
INSERT INTO "counters" VALUES('ba466ee718767a7cbcaf5e9aadf5c96fcd3e3e83',2,1798258448258);
INSERT INTO "counters" VALUES('49363e4e9b79b2da7b64a435b710b14287b47d4a',2,1798175648258);
INSERT INTO "counters" VALUES('630669586953882abb2826d4de744d5542131441',1,1798172048393);
INSERT INTO "counters" VALUES('e64eb1f428911eab3f9cec169bdb86054530040f',1,1798214400000);
INSERT INTO "counters" VALUES('c92643970bc570e01b03ebfd3e4cb04845df1a06',1,1798214400000);
INSERT INTO "counters" VALUES('829fa633275fe8e009e96fe8defbcd7537d735d4',1,1798172649387);
INSERT INTO "counters" VALUES('d27d6ebbb0178303acabf95745cf7be8989bab84',1,1798172649387);
INSERT INTO "counters" VALUES('df26666ad6945188b0582fc198fb2cf3189f11c6',2,1798175648393);
INSERT INTO "counters" VALUES('0336cefd50c14761dbb5be567bf7f3dfec05039c',2,1798175648393);
INSERT INTO "counters" VALUES('9b9aa82f0a2fa4ce0f0d307dd36b7b4cd0c36284',1,1798214400000);
INSERT INTO "counters" VALUES('7cee78b41e817d5b9d89bfcde1baa7aa8532999f',1,1798172649427);
INSERT INTO "counters" VALUES('1d97140528798f77d26b9e87709023e58a2e0dca',1,1798172649427);
INSERT INTO "counters" VALUES('9e68488cb46eb25b3bb2ec4e1f0aa907d5a153b5',1,1798214400000);
INSERT INTO "counters" VALUES('5f2ed79a3dd5186a2979d744ae6292070ee6938c',1,1798214400000);
INSERT INTO "counters" VALUES('09f343a33e704645b11faa825e8dd103a02d8272',1,1798258448471);
INSERT INTO "counters" VALUES('08a79f48afd035c7e8ec6f0d28a685596b136d5e',1,1798175648471);
INSERT INTO "counters" VALUES('a2428c45e854de279888fb3500a7f5e88e3583af',1,1798172048471);
INSERT INTO "counters" VALUES('5a6df4d1da6f9f2ada38a42b425a01ecb0e6274e',1,1798214400000);
INSERT INTO "counters" VALUES('e09faa204da38238f37535fa744fdd5e801108c5',1,1798214400000);
INSERT INTO "counters" VALUES('2d986e8f5766862163062d008d623e143e84f497',1,1798173848635);
INSERT INTO "counters" VALUES('49452f8dc8f764ab9fc3828a395d1be43ab25bdd',1,1798214400000);
INSERT INTO "counters" VALUES('fefa74fe59e13ff39691a47cfd4865f047d4ac31',1,1798214400000);
INSERT INTO "counters" VALUES('a3b40cf44578a846441b17241a72a4e203d8a84a',1,1798214400000);
INSERT INTO "counters" VALUES('dbd4d7bd408a890b8503dfa99f88fa4055563c5b',1,1798258448673);
INSERT INTO "counters" VALUES('43e8b9d6558ab038ff7fcef79eecfb6565a0716d',1,1798175648673);
INSERT INTO "counters" VALUES('e2de9e3b6965fbe689c0f52ea215c1cfcee1fa42',1,1798172048673);
INSERT INTO "counters" VALUES('2504ac7c985c4f638b9a925c44841f31972cad0c',1,1798214400000);
INSERT INTO "counters" VALUES('39ae1c2dd811431b7a6301212b9b6045d00f45ed',1,1798258448765);
INSERT INTO "counters" VALUES('ad1ebc471c1ca894e7ae075edac0e40ad029b133',1,1798175648765);
INSERT INTO "counters" VALUES('84175d95430bf333402bcf72157bbc1aad3d1bf2',1,1798172048765);
INSERT INTO "counters" VALUES('167512a5850fb438184ebc5f64618505fe408fc7',1,1798214400000);
INSERT INTO "counters" VALUES('1be9b5ce0b38f22cc0de46350be2615c3a8bf2fe',1,1798258448877);
INSERT INTO "counters" VALUES('9a6d2329b214a0c855d79899e5252b6ea89197cd',1,1798175648877);
INSERT INTO "counters" VALUES('33b60de8241aca98b863669ec3ca6f7fa3762f15',1,1798172048877);
INSERT INTO "counters" VALUES('cd3607018387e44fff391642ec6fb1114a699f3a',1,1798214400000);
INSERT INTO "counters" VALUES('281eb33b0a106ebabdc102431bde8afa0f7c7311',5,1798175648959);
INSERT INTO "counters" VALUES('be3df1978b91439243684dfed19d00b3c46435e7',1,1798258448996);
INSERT INTO "counters" VALUES('2b8020503fa12fed505e984d67cae83b3f4c7f9a',1,1798214400000);
INSERT INTO "counters" VALUES('761ff7d332f9599a113f1142753d870fb1c2debb',1,1798214400000);
INSERT INTO "counters" VALUES('eebb72e37d81e828bfea59ff8a7e89241f60b8e3',1,1798258449068);
INSERT INTO "counters" VALUES('12f70f6e5cb4ce0788155b3581a7ab98668b501b',1,1798175649068);
INSERT INTO "counters" VALUES('b4d2c25d53a021b76a1d964351a3ca3aedc7d5d8',1,1798172049068);
INSERT INTO "counters" VALUES('fe15aa36675c059d1c818b2274470ee6e35a8a0f',0,1798172049206);
INSERT INTO "counters" VALUES('591afe0efb48b6b9c426c09f2e3e442018f43a38',1,1798214400000);
INSERT INTO "counters" VALUES('b0192395566b45564e90b31a8ad604f4ceac68d5',1,1798214400000);
INSERT INTO "counters" VALUES('c8a2b945f1c2519d0e4af7f1e1a37dd308b2a207',1,1798214400000);
INSERT INTO "counters" VALUES('c333e88b2e362de50d74984e734aeb49d81e5ac5',1,1798258449369);
INSERT INTO "counters" VALUES('eacff18bcfc054ae56a3821fca174807494e6685',1,1798175649369);
INSERT INTO "counters" VALUES('f08ec9372ce1d364c591c16033c47fe469f13716',1,1798172049369);
INSERT INTO "counters" VALUES('6882b6ed449f0fc79a4067e5ef973700efd0a83e',1,1798214400000);
INSERT INTO "counters" VALUES('d7959e20d7d9b8387ece99953061acb8a2f698e7',1,1798258449513);
INSERT INTO "counters" VALUES('8ae50a5581f01ddea1e491c019a0a9041ac9d9bb',1,1798175649513);
INSERT INTO "counters" VALUES('c10847f676f8ff8893639c7d442e77932b6246c3',1,1798172049513);
INSERT INTO "counters" VALUES('217294719d7989f58afe5a01af250bd0ceab6bf1',0,1798172049778);
INSERT INTO "counters" VALUES('c2146b672ec8f95b71bc4d841f4d4c8dca9e642f',2,1798214400000);
INSERT INTO "counters" VALUES('9dcaba0893e4e4bb066221a5f8dbe339e77f02e5',1,1798214400000);
INSERT INTO "counters" VALUES('5f34f376bea8db7a4b3605e3dade383a5b3c4570',1,1798214400000);
INSERT INTO "counters" VALUES('a8b15c79d59d2d13b4fe7533e7e44efbd68b4e9f',1,1798214400000);
INSERT INTO "counters" VALUES('58ce514b5e45688031f1364596f5353d5461867d',1,1798258449779);
INSERT INTO "counters" VALUES('8233b5f87c933017ce82140e9c012a32ae84e378',1,1798175649779);
INSERT INTO "counters" VALUES('264a86d9fb8a60dcbd970343c5cdbf7409aed6a9',1,1798175649779);
INSERT INTO "counters" VALUES('03b4d7cb470e0785d98260728c34e31acf16eaad',1,1798172049779);
INSERT INTO "counters" VALUES('5756868b657c3ec00e0993f6ff5bc15b9ee8cfa7',1,1798214400000);
INSERT INTO "counters" VALUES('56505c560010e2d29223b36112cc2b02ab996e5c',1,1798214400000);
INSERT INTO "counters" VALUES('d4c791e06ae8416c1faa84f871ff80a4f49d3e10',1,1798258449906);
INSERT INTO "counters" VALUES('76eacb9e1cf9da2b6db18d0c0ee454fce47221e3',1,1798175649906);
INSERT INTO "counters" VALUES('8f705bdac51e76e06b8a4587b1978f65c9dc4538',1,1798172049906);
INSERT INTO "counters" VALUES('1c8b9c3b39ecc03f5f267bf5c90497d9b5f266cf',0,1798172049980);
INSERT INTO "counters" VALUES('d4f018b8c6b0df140e51993c6ca81129b3039d33',1,1798214400000);
INSERT INTO "counters" VALUES('46d39393d95c0b5f866c25fab0b06211845513c5',1,1798214400000);
INSERT INTO "counters" VALUES('478e16ca63b172763ae5b5b5b24aa9fb70746bc7',1,1798214400000);
INSERT INTO "counters" VALUES('90a2cfe9a5f344d236416afce2952085e28d88b8',1,1798214400000);
INSERT INTO "counters" VALUES('99e3da5f85a8f267206120fbc3e4750abf828f3b',1,1798258450334);
INSERT INTO "counters" VALUES('cb8c97be138a24e015dd53022c004b74cdb63df1',1,1798175650334);
INSERT INTO "counters" VALUES('3cf6eee7674a0b81fcc505d31f9aaeb47b23ec13',1,1798172050334);
INSERT INTO "counters" VALUES('c7bf3f8ebc735450507493f2ccdbca4b8eb598cf',2,1798258450391);
INSERT INTO "counters" VALUES('669dc707e2563699947afc319baf5c596ecb6565',2,1798175650391);
INSERT INTO "counters" VALUES('b6c92e16bc0c295376c1aa5119e090cd9aedc92c',1,1798172050467);
INSERT INTO "counters" VALUES('f1a77895e2ce3a919765a8580797e52156a8b156',1,1798214400000);
INSERT INTO "counters" VALUES('198673e2fd149e9277e00c973c50de72aefdb2fa',2,1798258450505);
INSERT INTO "counters" VALUES('172cb051d67c8b7e9a5e993e3b9b046db11e533e',2,1798175650505);
INSERT INTO "counters" VALUES('5832af76841756da55e5d290806c7975996897a2',1,1798172050589);
INSERT INTO "counters" VALUES('203b1175e53dde89adaa4273bea9183704de0e75',1,1798214400000);
INSERT INTO "counters" VALUES('1fbb6bf847c5c2ba305440bd9b96e1f0bb63ece4',1,1798258450626);
INSERT INTO "counters" VALUES('ff75f1a4f6dd313cdc1e61f9da19d317a8e2833d',1,1798175650626);
INSERT INTO "counters" VALUES('c0dcb164cd9e3f4c2bc265625852c60fe14fb625',1,1798172050626);
INSERT INTO "counters" VALUES('06ea2009cbcbafc563e92d193410c915d671fbce',1,1798214400000);
INSERT INTO "counters" VALUES('1f60a3b29f8fcb2aa15a6b02d7b13d843305a668',1,1798258450711);
INSERT INTO "counters" VALUES('f1134618304f48b3ad63de7a3532a9baa365a090',1,1798175650711);
INSERT INTO "counters" VALUES('40a40bb5b0f0c0c3b5db218f81ad776d269a511e',1,1798172050711);
INSERT INTO "counters" VALUES('a8bd00156e5179d21b87647face77cf8d2ebe516',1,1798258450769);
INSERT INTO "counters" VALUES('8b9f9dd17063fc772b6a0282dfb27cddbbaca24c',1,1798175650769);
INSERT INTO "counters" VALUES('4f4413828ac25a27bf353b8d6d595e6089a39369',1,1798172050769);
INSERT INTO "counters" VALUES('6a4fc230b2eab2f99e54a29368e5dbc2ab188990',1,1798214400000);
INSERT INTO "counters" VALUES('43caadcf7beba359c5f4c3c4e2342737c1575db9',1,1798258450852);
INSERT INTO "counters" VALUES('036c56020903a6aa475fbe3ddc7c89df1c20d147',1,1798175650852);
INSERT INTO "counters" VALUES('42a7377b062edb06d19c24ee9bed46c2f3cf56c8',1,1798175650852);
INSERT INTO "counters" VALUES('2c03ea278d2876870c8c0c8309c06a1719cc900e',1,1798172050852);
INSERT INTO "counters" VALUES('8138a9aaeb9f63b2bd5ac7028d3f3b120839f1fb',1,1798258450906);
INSERT INTO "counters" VALUES('c37192b6fb5a67f03beced5905209b85cf8f94b1',1,1798175650906);
INSERT INTO "counters" VALUES('4b5cc26f766e04c78503ea2f57d1b6eaac5e876b',1,1798172050906);
INSERT INTO "counters" VALUES('a5e792ce25afcf70420f180870102648784a2f34',1,1798214400000);
INSERT INTO "counters" VALUES('d584c1b3b066b8a0dab46f1c723b6b019515c8a1',1,1798214400000);
INSERT INTO "counters" VALUES('1b11926a09da5ab23087d6b344d988296671ea53',1,1798258451040);
INSERT INTO "counters" VALUES('adccd1129943402687142e7d4f39d1af860ce0e9',1,1798175651040);
INSERT INTO "counters" VALUES('7f44de58c0da1b785abafe05b1bf5b3e4065561e',1,1798175651040);
INSERT INTO "counters" VALUES('ffc04a1bc5b09889e4a8bb826b12bb86caf18698',1,1798172051040);
INSERT INTO "counters" VALUES('31c175ecbba8a437dd18a8a390a20e4252f7f2a7',1,1798214400000);
INSERT INTO "counters" VALUES('6454af23f76c06c39aac5de13e17b576aab6a4ed',1,1798258451082);
INSERT INTO "counters" VALUES('87564964a96a538b1db685a9d8377ea11e4a9984',1,1798175651082);
INSERT INTO "counters" VALUES('2d7c25d17a921659c88cbb39fdc4651d9a8143f7',1,1798172051082);
INSERT INTO "counters" VALUES('38bdf8c7716a36fddb3497c0f10683147c714735',1,1798214400000);
INSERT INTO "counters" VALUES('d6497663e3e34460780081d98528fad8a09e2088',1,1798258451154);
INSERT INTO "counters" VALUES('cf4da83ba4b4396f38ed843da76f2856eb3a0355',1,1798175651154);
INSERT INTO "counters" VALUES('ba11bb001de589ea79143978f7e4da967e5011c9',1,1798175651154);
INSERT INTO "counters" VALUES('575f8979b4b2f7ecbbaf7b6075aef1c2be4fbacd',1,1798172051154);
INSERT INTO "counters" VALUES('c0b07e542f54fcf048fa1110ad6bbd1c6916e2a2',1,1798214400000);
INSERT INTO "counters" VALUES('192a276cff65906d229d4c9808b4637ddcc59c36',1,1798214400000);
INSERT INTO "counters" VALUES('5e7d3140ca672ef5dbb3883a608b52b7bebb2805',1,1798258451245);
INSERT INTO "counters" VALUES('c654952fddd649ef3e77913836a0e6e13bd1eb38',1,1798175651245);
INSERT INTO "counters" VALUES('0dfa2e0b858a4db800b00940a6537d9898ad9a8f',1,1798175651245);
INSERT INTO "counters" VALUES('1f052652a6bc356e2d129989b2ffda5d92266676',1,1798172051245);
INSERT INTO "counters" VALUES('1a1ee032a830cde11c36018bab094fe78d5f8bbb',1,1798214400000);
INSERT INTO "counters" VALUES('74e48642450bb651d0e36a1dc6a07cd1c9e21e30',1,1798258451276);
INSERT INTO "counters" VALUES('254036cbdcfa4172f500e917cdab72caa84d439c',1,1798175651276);
INSERT INTO "counters" VALUES('ec71ec40db7114dc1fbdab6409d49966798a4016',1,1798172051276);
INSERT INTO "counters" VALUES('cc368419ec77ec725fdf928ec7f8ac2717c8ffd1',1,1798172652322);
INSERT INTO "counters" VALUES('9461f677a2bbbf3d2f68ec16c5086240d8e918a1',1,1798172652322);
INSERT INTO "counters" VALUES('6757092fa946cb15dd79b452d99a495681c5ade3',1,1798258451325);
INSERT INTO "counters" VALUES('8d46bb7014c8c98ea132b49dad44f3d903568011',1,1798175651325);
INSERT INTO "counters" VALUES('063351029a21e139fa5d69c48ee5c3ecc247bd19',1,1798172051325);
INSERT INTO "counters" VALUES('1f9f70ccfdec4302ca8bd86b31d2f237ee898667',1,1798214400000);
INSERT INTO "counters" VALUES('41ca227e880a0669fdd28e0cea36353aab64279f',2,1798258451376);
INSERT INTO "counters" VALUES('5a23ec0e2eff353ee3440e32567702f816a26e59',2,1798175651376);
INSERT INTO "counters" VALUES('3a5e01d14a9bc534079772a1e57948d40defed44',1,1798172051493);
INSERT INTO "counters" VALUES('90caf836e827d39cf5111b9679c396dc6478fb29',1,1798214400000);
INSERT INTO "counters" VALUES('afcef1017973693a386b407262f0788903a048c2',1,1798214400000);
INSERT INTO "counters" VALUES('0e63acf6cc5958a4308c0ce13eb7d1bc1bb7e8e2',1,1798258451569);
INSERT INTO "counters" VALUES('4551517c64b5b64e272ea0abe380ba5457b0e52c',1,1798175651569);
INSERT INTO "counters" VALUES('a0cd52b48069cc9ef6c5c30e1a6bbfc7b30d27ee',1,1798172051569);
INSERT INTO "counters" VALUES('04ee242fe3512edcab4f17354b31be94ec390d1f',1,1798214400000);
INSERT INTO "counters" VALUES('596152c0570deab5e04a6cb6f190da8eaaec8d3e',1,1798173851699);
INSERT INTO "counters" VALUES('3f6e0fa7a37bc9a1bbb24935c64bbf8348a83ec0',1,1798214400000);
INSERT INTO "counters" VALUES('da4e86a202857406fd6bb3bb156ef5be08823a06',1,1798258451806);
INSERT INTO "counters" VALUES('cc4b65ca3d720a1141372fed2090b01f7f2349fe',1,1798175651806);
INSERT INTO "counters" VALUES('33734d54dc019f01d2ea693e9b696d7843c464ce',1,1798172051806);
INSERT INTO "counters" VALUES('7a44c4dc7e5c123ad67e68788df488501fd84703',1,1798214400000);
INSERT INTO "counters" VALUES('d271f7c6401a7ab6690939e9e43d0e6bab2ba6f5',1,1798172652975);
INSERT INTO "counters" VALUES('c82bd1cb63b357e083a0746abc9c16f7bdcec8ba',1,1798172652975);
INSERT INTO "counters" VALUES('7cfb169e130110f0d3c182621723c1a45da76a6f',1,1798258452009);
INSERT INTO "counters" VALUES('fe077ea2ef39fb03bdbdb4aa02d9a270d294fde6',1,1798175652009);
INSERT INTO "counters" VALUES('8136894b7ff562853db6834ac867ae4ebc348837',1,1798172052009);
INSERT INTO "counters" VALUES('ad89a2ee2728ddadf51ab172f41edc032434e116',1,1798214400000);
INSERT INTO "counters" VALUES('800cde9b17396708800e248e51683e5509965b82',1,1798258452119);
INSERT INTO "counters" VALUES('1f7764d7b1530ac5790ca59842bf156c0a25cfc2',1,1798175652119);
INSERT INTO "counters" VALUES('445dd96b150f546f2426a83b439e2e82fb49380a',1,1798172052119);
INSERT INTO "counters" VALUES('54a2aded5380918818a82af8b7fdfbdcb7a993c9',1,1798214400000);
INSERT INTO "counters" VALUES('efca8c2f2446a6857d87fd32cd6bc46e061157e7',1,1798172112226);
INSERT INTO "counters" VALUES('62409d4e5f5fd4059925fe16b6fa1de8ef45e880',1,1798258452246);
INSERT INTO "counters" VALUES('b7b562251733edd600562a7942767fd463efe833',1,1798175652246);
INSERT INTO "counters" VALUES('7e2fb7ad85245c738a8b5bc04f8e157e6a928c75',1,1798172052246);
INSERT INTO "counters" VALUES('1106d2fbf9751b4df71d73c6bda4caa6262b0a91',1,1798214400000);
INSERT INTO "counters" VALUES('cefb2cd73ba885a01f9acd7350183e743748e537',1,1798258452334);
INSERT INTO "counters" VALUES('1344ddc181661f98d4bd7074b7daee15253668a9',1,1798175652334);
INSERT INTO "counters" VALUES('4f1aa0fc03c869250356f466942b74ec51544ac4',1,1798172052334);
INSERT INTO "counters" VALUES('b5abbce1f64c76b2346cf520e8bb268a03c02aa6',1,1798214400000);
INSERT INTO "counters" VALUES('80edd89a413ada4af207dd6fafa6ba9b6de889d9',1,1798258452417);
INSERT INTO "counters" VALUES('4137f4d7a8c4f43ac9ba409b132bcca01da138eb',1,1798175652417);
INSERT INTO "counters" VALUES('0a6b49bc8919a55d79f664a4a59c2e4f66bca260',1,1798172052417);
INSERT INTO "counters" VALUES('15a3216e934662bffcc81a57d4a7ccb1c11db986',1,1798214400000);
INSERT INTO "counters" VALUES('0c5a123b0c3e2643b0085fc49418984159b9b5da',1,1798214400000);
INSERT INTO "counters" VALUES('c1f2f094cc8a968166c36e51eb880b14447154c4',1,1798214400000);
INSERT INTO "counters" VALUES('083cf6a0df9065d8c14d9bfb8edcb80f87fbe045',1,1798258452558);
INSERT INTO "counters" VALUES('cabfee3ede06d7749802d9e9a315b3013dcf8424',1,1798175652558);
INSERT INTO "counters" VALUES('4195a01f848621286387f79ebc29d2e696817d5c',1,1798172052558);
INSERT INTO "counters" VALUES('be322f508e85282029f68b44c21a161e70630fe7',0,1798172052614);
INSERT INTO "counters" VALUES('d2569e1b13bfdd03bda6e1a2f7aefebe990287fe',1,1798214400000);
INSERT INTO "counters" VALUES('a4262a16110138ab16dffeabcef5045ecb1d506c',1,1798214400000);
INSERT INTO "counters" VALUES('01c04db5479d28635cf1d9470b225e1b93edc2a4',1,1798214400000);
INSERT INTO "counters" VALUES('4b5d6b2fcffc8b0793301a366595337c72f711da',1,1798214400000);
INSERT INTO "counters" VALUES('72e528a0f761672331ea1a8782b702d73978b1bf',1,1798258452761);
INSERT INTO "counters" VALUES('e467302a7d8c5006a7ad1b71b034f437f576e50a',1,1798175652761);
INSERT INTO "counters" VALUES('b4f59b973e8e106dc86b0390096a38943b9313ec',1,1798172052761);
INSERT INTO "counters" VALUES('6887b0a6ecf29c6d89ae7e0c9b24fa9caef021b9',1,1798214400000);
INSERT INTO "counters" VALUES('9250e3b183966a6be219ad321ef3d3b61283526c',1,1798214400000);
INSERT INTO "counters" VALUES('223aaa7e50cd10cd2921be4a3c2032229f389f68',1,1798214400000);
INSERT INTO "counters" VALUES('7fc37bdd014fdcb97c892d0d1d034b02208bac47',1,1798214400000);
INSERT INTO "counters" VALUES('ec5f5796f430e203ef6ae1307ce2057f12108c0b',1,1798214400000);
INSERT INTO "counters" VALUES('114e83d6017015bd03916c93b3730a4f89360a12',1,1798258452980);
INSERT INTO "counters" VALUES('f33c49fcf13c652f6ecad446fa56e20f4f6076d3',1,1798175652980);
INSERT INTO "counters" VALUES('c3d41a48f6e1b488c371b227c24ec0d0c73be6f9',1,1798172052980);
INSERT INTO "counters" VALUES('1b88a11a37d95cf45b46d02eab292b636aaa0b35',0,1798172053060);
INSERT INTO "counters" VALUES('1fd3283748cafb7173dbe6d978591e05f8a01a67',1,1798214400000);
CREATE TABLE customers (
    customer_no TEXT PRIMARY KEY NOT NULL,
    sealed_identity TEXT NOT NULL,
    name_index TEXT NOT NULL,
    verified_by TEXT NOT NULL,
    created_at BIGINT NOT NULL
) WITHOUT ROWID;
INSERT INTO "customers" VALUES('C150401684911604','a67f4db2.2VRR519uGbDtnPXMQVHoVDtpAlhXmh5AbQmC9GDfTguvrt4xxDUArF0vY0fQrr5lBEQSDu3HgTmk6jCRifN6aO4WEyyqkm+/IWDVsXBxBvNPL6wffAEKvS1N6bpoKdk2YAJryo+UCs197kGkqtAC+QdgyaTpaRrTyaoe+GtWPSbyTWx1dg==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172042350);
INSERT INTO "customers" VALUES('C236855955647283','a67f4db2.izNq7LmUMq7IHWcbFvmq2vjR06woBcity76VVsD8RBNAz3DALHK+mRtoeRdqmjJWQ/xGJSbvlz6dXq6VmZajGZ/wCJFhKIWyb9OTqYnVIXxBRQj8zaCprhC5iuSDgJWgTeLKNTiRVwChnRFKBFepz3SJEVdcyYDRa/+pahrjbM7IAfzn5w==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172043884);
INSERT INTO "customers" VALUES('C310777641877403','a67f4db2.Y2TlN2hxEc1tPPxcz4otjUrvDlnWHx7NeuLA9dkx2Bxjjc+I+gH770kN0VZdxkmWyNXmFzD22/pbhY+778E//8kPSHF8iHK08PJkI0nplzpKYT/P0Wn/YuJYMwLzuvGvoBD/LI/AcWbauREQ8IwCRgQ3lm3hgSV3iHTjmSRUZ1CtXpxnPA==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172043096);
INSERT INTO "customers" VALUES('C426785651129277','a67f4db2.7EWQwWP8HX9nKyydZh9ro9c9Gl0uTzGNujqMgRZ0NQ/3/rIzcB5IqKk7ikkZYDkSXc0SerEvW/lZsZJ18G0U9T4JeYLnJdCNqlQzmhFfgGg/q4Y1vzdx+vtbsfWwKR6os3k5AXJiso+ANTY4PEhDansiKOPtYHSA7AHqgMO0F3B6RcDNmg==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172042733);
INSERT INTO "customers" VALUES('C468899083959150','a67f4db2.e7b18HfqNNK1hRdGvbBUTjzyY6Bc50hGuvy+wai6YziwW36kQmhuQBJgfzCnRmMGhjVUd/imExJ0uRPzqqAkj2tVSk+U3qqcVHMrGsXOFzxHzMuYRx+KGscgq9bLYVO8WgEod83vuQu41nReWBPT8E0gjmx3Gd1uaTojym4+PACTJO5DtA==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172052615);
INSERT INTO "customers" VALUES('C518610402536968','a67f4db2.sDL+DO/x6hDlnXyieU5ap6n/EWXXH1yMLLmRBU4TechhpmtWEiIAiitVG/YwJA9VjLPKQe/gKa2pMAgeVAPi0+EZ8cB+tHWsT7lxFpg+Ht/6JrEKc7r2N9hchFmWs8osUcvEZm8AFqgHgXugg0lXJXFiUDgSe5miOLlHefSVOMaQwm7beQ==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172049209);
INSERT INTO "customers" VALUES('C536037411871343','a67f4db2.evCe1rt6JCJ5Onpx+iphlZM+RQ6rUpH6ga7uAFQGpdh2GhL5QRb0XLbq4tIZval0vogFHVpWXH3rHrENQCEai1Nq5zL54Solg0HAU3GMRzm26t5Wfy5KDUN4Gh5FJ0AGZ1gHsiyjxTJSKk0xwdRnTN/TEnKIc7a2NVhMcyQlRs3NpFvGXg==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172049574);
INSERT INTO "customers" VALUES('C581611242955792','a67f4db2.v5Jaa/rGPGIbJD9Wgh2r3DKWbzcnic4CjdQ4xZpO6Y3kTZpF6BjX61ei0PxNlNzVHIsvKQgq/lAlcJvvpSY/0iU1wEFHKxb4Y6DE8uaqJQhUA3gxbuMCvi+RKdCtKzYdXT1g6Vzzsq+OQsnHQ7UJv7kJ0RhO0u/+DQGPGpHPr0ofhSEVbA==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172049985);
INSERT INTO "customers" VALUES('C651797753923097','a67f4db2./gVzdt15oIVjDgZEJuLxHsotYVORzCc52GXXSFesDx4oTUq6iP0vql7+UskZQil5Gdh09efwcsOCLcbMFR+c6Hl8CL3vq33cuU1lqqomXjh/TdDeWBOMTveuNbozovyk+y3LShT3h/EwGdViAgPTpM1XyyGdXIKdHmvRrKGH4+3Am48QPw==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172040875);
INSERT INTO "customers" VALUES('C807716568204091','a67f4db2.KdnF5ZIssFNY+zwYdr2dUqOk9rn8SDYETkNSJxrDC2vaL1tq7ltFbp/LhFiqAr2+eBZiLomXqNd8KkeUFT6gdxSMAGpXTWGvuBRNpCDMiZSaU3L+MFkko0+oQinYGzHCqOjPXpmbPM0YM6zk7q/GaY6tkWBI4qwcBjIDJxDPHKURuOOZ4A==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172053060);
INSERT INTO "customers" VALUES('C990129930469091','a67f4db2.C34xnFVJlj81q7Kb77UXX+WlTvRJzDknRWnOjxs11Ec2Fgc112ecb5/Nctf+ZyWi2/bYNTl5HUoXZqCpr3wYBIXyVwrpIZNqP5s4xyKG+buNNQTjQffiZn/yvsMHRgWHVB82cpCTfReMdkIr5qVnqSFt8fB1CRPsonsRVq2j/7nB1MGfiA==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e','vendor',1798172047923);
CREATE TABLE events (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at BIGINT NOT NULL,
    name TEXT NOT NULL,
    uid TEXT
);
INSERT INTO "events" VALUES(1,1798172035382,'partner.added',NULL);
INSERT INTO "events" VALUES(2,1798172035571,'partner.added',NULL);
INSERT INTO "events" VALUES(3,1798172035686,'partner.added',NULL);
INSERT INTO "events" VALUES(4,1798172035831,'partner.added',NULL);
INSERT INTO "events" VALUES(5,1798172035914,'partner.added',NULL);
INSERT INTO "events" VALUES(6,1798172036009,'partner.added',NULL);
INSERT INTO "events" VALUES(7,1798172036120,'partner.added',NULL);
INSERT INTO "events" VALUES(8,1798172036265,'partner.added',NULL);
INSERT INTO "events" VALUES(9,1798172036376,'partner.added',NULL);
INSERT INTO "events" VALUES(10,1798172036500,'partner.added',NULL);
INSERT INTO "events" VALUES(11,1798172036629,'partner.added',NULL);
INSERT INTO "events" VALUES(12,1798172036777,'partner.secrets_rotated',NULL);
INSERT INTO "events" VALUES(13,1798172036911,'partner.secrets_rotated',NULL);
INSERT INTO "events" VALUES(14,1798172037063,'partner.changed',NULL);
INSERT INTO "events" VALUES(15,1798172038708,'partner.added',NULL);
INSERT INTO "events" VALUES(16,1798172038850,'partner.added',NULL);
INSERT INTO "events" VALUES(17,1798172039185,'staff.added',NULL);
INSERT INTO "events" VALUES(18,1798172039478,'staff.added',NULL);
INSERT INTO "events" VALUES(19,1798172039522,'staff.enrolled',NULL);
INSERT INTO "events" VALUES(20,1798172039788,'staff.added',NULL);
INSERT INTO "events" VALUES(21,1798172039850,'staff.enrolled',NULL);
INSERT INTO "events" VALUES(22,1798172039984,'user.registered','4b1443548ed0cbfbc9986cb7d359c772');
INSERT INTO "events" VALUES(23,1798172039984,'user.registered','4b1443f9ed5fa5ab6880957eaf6219d1');
INSERT INTO "events" VALUES(24,1798172039984,'user.registered','4b14981b43f009363b83d99d5b21bd55');
INSERT INTO "events" VALUES(25,1798172040157,'user.signed_in','4b1443548ed0cbfbc9986cb7d359c772');
INSERT INTO "events" VALUES(26,1798172040193,'user.closed','4b1443548ed0cbfbc9986cb7d359c772');
INSERT INTO "events" VALUES(27,1798172040450,'user.registered','6c40fd6d7b84451162a1b19641498816');
INSERT INTO "events" VALUES(28,1798172040450,'user.signed_in','6c40fd6d7b84451162a1b19641498816');
INSERT INTO "events" VALUES(29,1798172040566,'user.registered','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(30,1798172040566,'user.signed_in','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(31,1798172040627,'user.activated','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(32,1798172040664,'user.profile_changed','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(33,1798172040764,'user.profile_changed','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(34,1798172040829,'user.registered','722ac2a3f18ed50633d450ba879dcfc9');
INSERT INTO "events" VALUES(35,1798172040829,'user.signed_in','722ac2a3f18ed50633d450ba879dcfc9');
INSERT INTO "events" VALUES(36,1798172040875,'user.identity_verified','722ac2a3f18ed50633d450ba879dcfc9');
INSERT INTO "events" VALUES(37,1798172040932,'user.registered','5327c95413743e2c837e6eeaf819ef4f');
INSERT INTO "events" VALUES(38,1798172040932,'user.signed_in','5327c95413743e2c837e6eeaf819ef4f');
INSERT INTO "events" VALUES(39,1798172040972,'user.closed','5327c95413743e2c837e6eeaf819ef4f');
INSERT INTO "events" VALUES(40,1798172041044,'user.registered','4e2c3f0997b80c915002d7ed43a0d1aa');
INSERT INTO "events" VALUES(41,1798172041044,'user.signed_in','4e2c3f0997b80c915002d7ed43a0d1aa');
INSERT INTO "events" VALUES(42,1798172041103,'user.activated','4e2c3f0997b80c915002d7ed43a0d1aa');
INSERT INTO "events" VALUES(43,1798172041129,'staff.viewed_user','4e2c3f0997b80c915002d7ed43a0d1aa');
INSERT INTO "events" VALUES(44,1798172041148,'user.standing_changed','4e2c3f0997b80c915002d7ed43a0d1aa');
INSERT INTO "events" VALUES(45,1798172041179,'staff.viewed_user','4e2c3f0997b80c915002d7ed43a0d1aa');
INSERT INTO "events" VALUES(46,1798172041284,'user.registered','2274ca55f48de52b528687ee2bd6ed17');
INSERT INTO "events" VALUES(47,1798172041284,'user.signed_in','2274ca55f48de52b528687ee2bd6ed17');
INSERT INTO "events" VALUES(48,1798172041400,'user.activated','2274ca55f48de52b528687ee2bd6ed17');
INSERT INTO "events" VALUES(49,1798172041438,'staff.viewed_user','2274ca55f48de52b528687ee2bd6ed17');
INSERT INTO "events" VALUES(50,1798172041461,'user.standing_changed','2274ca55f48de52b528687ee2bd6ed17');
INSERT INTO "events" VALUES(51,1798172041483,'staff.viewed_user','2274ca55f48de52b528687ee2bd6ed17');
INSERT INTO "events" VALUES(52,1798172041578,'user.registered','a351a5bf33195a6750f5143c89f1bb0e');
INSERT INTO "events" VALUES(53,1798172041578,'user.signed_in','a351a5bf33195a6750f5143c89f1bb0e');
INSERT INTO "events" VALUES(54,1798172041637,'user.activated','a351a5bf33195a6750f5143c89f1bb0e');
INSERT INTO "events" VALUES(55,1798172041669,'staff.viewed_user','a351a5bf33195a6750f5143c89f1bb0e');
INSERT INTO "events" VALUES(56,1798172041687,'user.standing_changed','a351a5bf33195a6750f5143c89f1bb0e');
INSERT INTO "events" VALUES(57,1798172041709,'staff.viewed_user','a351a5bf33195a6750f5143c89f1bb0e');
INSERT INTO "events" VALUES(58,1798172041763,'user.registered','0bc3314a56e1241d9131c9fa81b5c98e');
INSERT INTO "events" VALUES(59,1798172041763,'user.signed_in','0bc3314a56e1241d9131c9fa81b5c98e');
INSERT INTO "events" VALUES(60,1798172041800,'user.activated','0bc3314a56e1241d9131c9fa81b5c98e');
INSERT INTO "events" VALUES(61,1798172041825,'staff.viewed_user','0bc3314a56e1241d9131c9fa81b5c98e');
INSERT INTO "events" VALUES(62,1798172041849,'user.standing_changed','0bc3314a56e1241d9131c9fa81b5c98e');
INSERT INTO "events" VALUES(63,1798172041857,'staff.viewed_user','0bc3314a56e1241d9131c9fa81b5c98e');
INSERT INTO "events" VALUES(64,1798172041883,'user.registered','b8b1ce2b4a712a3d049f14cd39d6486b');
INSERT INTO "events" VALUES(65,1798172041883,'user.linked','b8b1ce2b4a712a3d049f14cd39d6486b');
INSERT INTO "events" VALUES(66,1798172041907,'user.registered','5418d619fdd61059a002917c1ed74010');
INSERT INTO "events" VALUES(67,1798172041907,'user.linked','5418d619fdd61059a002917c1ed74010');
INSERT INTO "events" VALUES(68,1798172041943,'user.signed_in','5418d619fdd61059a002917c1ed74010');
INSERT INTO "events" VALUES(69,1798172041956,'user.registered','c3f5daf0376053ef968c9a8d9dcb9b7b');
INSERT INTO "events" VALUES(70,1798172041956,'user.linked','c3f5daf0376053ef968c9a8d9dcb9b7b');
INSERT INTO "events" VALUES(71,1798172041974,'user.borrower_set','c3f5daf0376053ef968c9a8d9dcb9b7b');
INSERT INTO "events" VALUES(72,1798172041980,'user.registered','fddf592afa0cf629b76716dee4eb855c');
INSERT INTO "events" VALUES(73,1798172042031,'user.registered','40b4cf1fa1390aeb51568c8c91c26e12');
INSERT INTO "events" VALUES(74,1798172042031,'user.subscriptions_changed','40b4cf1fa1390aeb51568c8c91c26e12');
INSERT INTO "events" VALUES(75,1798172042031,'user.hosted_user_created','40b4cf1fa1390aeb51568c8c91c26e12');
INSERT INTO "events" VALUES(76,1798172042031,'user.subscriptions_changed','40b4cf1fa1390aeb51568c8c91c26e12');
INSERT INTO "events" VALUES(77,1798172042031,'user.identity_stated','40b4cf1fa1390aeb51568c8c91c26e12');
INSERT INTO "events" VALUES(78,1798172042054,'user.registered','d27871cd1d1b5c1f6c086987ce12141a');
INSERT INTO "events" VALUES(79,1798172042054,'user.linked','d27871cd1d1b5c1f6c086987ce12141a');
INSERT INTO "events" VALUES(80,1798172042074,'user.unlinked','d27871cd1d1b5c1f6c086987ce12141a');
INSERT INTO "events" VALUES(81,1798172042082,'user.registered','9d20cf907d1f4bc7722bafc9d896d392');
INSERT INTO "events" VALUES(82,1798172042082,'user.linked','9d20cf907d1f4bc7722bafc9d896d392');
INSERT INTO "events" VALUES(83,1798172042110,'user.signed_in','9d20cf907d1f4bc7722bafc9d896d392');
INSERT INTO "events" VALUES(84,1798172042144,'user.unlinked','9d20cf907d1f4bc7722bafc9d896d392');
INSERT INTO "events" VALUES(85,1798172042144,'user.closed','9d20cf907d1f4bc7722bafc9d896d392');
INSERT INTO "events" VALUES(86,1798172042214,'user.registered','dfee4f90f2f550bb30ba29358ab4debc');
INSERT INTO "events" VALUES(87,1798172042214,'user.hosted_user_created','dfee4f90f2f550bb30ba29358ab4debc');
INSERT INTO "events" VALUES(88,1798172042214,'user.subscriptions_changed','dfee4f90f2f550bb30ba29358ab4debc');
INSERT INTO "events" VALUES(89,1798172042238,'user.hosted_user_closed','dfee4f90f2f550bb30ba29358ab4debc');
INSERT INTO "events" VALUES(90,1798172042253,'user.registered','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(91,1798172042253,'user.linked','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(92,1798172042271,'user.identity_stated','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(93,1798172042314,'user.contact_proven','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(94,1798172042314,'user.signed_in','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(95,1798172042350,'user.identity_verified','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(96,1798172042350,'user.terms_accepted','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(97,1798172042350,'user.consent_given','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(98,1798172042350,'user.consent_given','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(99,1798172042362,'bank.account_opened','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(100,1798172042402,'user.activated','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(101,1798172042418,'bank.trade_password_set','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(102,1798172042455,'bank.authorised','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(103,1798172042502,'staff.viewed_user','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(104,1798172042525,'bank.account_edited','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(105,1798172042539,'staff.viewed_user','fd4c83754ab435a10037620b178be99c');
INSERT INTO "events" VALUES(106,1798172042570,'user.registered','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(107,1798172042570,'user.linked','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(108,1798172042593,'user.identity_stated','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(109,1798172042690,'user.contact_proven','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(110,1798172042690,'user.signed_in','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(111,1798172042733,'user.identity_verified','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(112,1798172042733,'user.terms_accepted','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(113,1798172042733,'user.consent_given','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(114,1798172042733,'user.consent_given','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(115,1798172042754,'bank.account_opened','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(116,1798172042798,'user.activated','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(117,1798172042822,'bank.trade_password_set','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(118,1798172042866,'bank.authorised','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(119,1798172042940,'user.closure_requested','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(120,1798172042981,'user.registered','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(121,1798172042981,'user.linked','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(122,1798172043005,'user.identity_stated','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(123,1798172043068,'user.contact_proven','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(124,1798172043068,'user.signed_in','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(125,1798172043096,'user.identity_verified','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(126,1798172043096,'user.terms_accepted','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(127,1798172043096,'user.consent_given','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(128,1798172043096,'user.consent_given','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(129,1798172043107,'bank.account_opened','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(130,1798172043145,'user.activated','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(131,1798172043160,'bank.trade_password_set','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(132,1798172043190,'bank.authorised','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(133,1798172043224,'staff.viewed_user','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(134,1798172043232,'bank.confirmed','c09af7517422c7f88a352fb5bfc2faa9');
INSERT INTO "events" VALUES(135,1798172043241,'user.standing_changed','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(136,1798172043259,'staff.viewed_user','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(137,1798172043729,'bank.confirmed','da40c098727b3529a903fede90720e89');
INSERT INTO "events" VALUES(138,1798172043758,'user.registered','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(139,1798172043758,'user.linked','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(140,1798172043784,'user.identity_stated','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(141,1798172043840,'user.contact_proven','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(142,1798172043840,'user.signed_in','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(143,1798172043884,'user.identity_verified','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(144,1798172043884,'user.terms_accepted','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(145,1798172043884,'user.consent_given','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(146,1798172043884,'user.consent_given','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(147,1798172043890,'bank.declined','801faa6b3bc7dc4ca3a0f3ecde4cb072');
INSERT INTO "events" VALUES(148,1798172043911,'user.registered','2af975f30339b0729852be19546be4b8');
INSERT INTO "events" VALUES(149,1798172043911,'user.linked','2af975f30339b0729852be19546be4b8');
INSERT INTO "events" VALUES(150,1798172043925,'user.identity_stated','2af975f30339b0729852be19546be4b8');
INSERT INTO "events" VALUES(151,1798172043971,'user.contact_proven','2af975f30339b0729852be19546be4b8');
INSERT INTO "events" VALUES(152,1798172043971,'user.signed_in','2af975f30339b0729852be19546be4b8');
INSERT INTO "events" VALUES(153,1798172044078,'user.registered','763d530f26c32a526ef6b47414fef452');
INSERT INTO "events" VALUES(154,1798172044078,'user.signed_in','763d530f26c32a526ef6b47414fef452');
INSERT INTO "events" VALUES(155,1798172044149,'user.sign_in_method_added','763d530f26c32a526ef6b47414fef452');
INSERT INTO "events" VALUES(156,1798172044180,'user.signed_in','763d530f26c32a526ef6b47414fef452');
INSERT INTO "events" VALUES(157,1798172044268,'user.registered','2fd78779e0d26041caeefd559afc4449');
INSERT INTO "events" VALUES(158,1798172044268,'user.signed_in','2fd78779e0d26041caeefd559afc4449');
INSERT INTO "events" VALUES(159,1798172044329,'user.sign_in_method_added','2fd78779e0d26041caeefd559afc4449');
INSERT INTO "events" VALUES(160,1798172044365,'user.signed_in','2fd78779e0d26041caeefd559afc4449');
INSERT INTO "events" VALUES(161,1798172044390,'user.signed_out','2fd78779e0d26041caeefd559afc4449');
INSERT INTO "events" VALUES(162,1798172044465,'user.registered','b2dbdfc0879effe099ff3269fd62cc0c');
INSERT INTO "events" VALUES(163,1798172044465,'user.signed_in','b2dbdfc0879effe099ff3269fd62cc0c');
INSERT INTO "events" VALUES(164,1798172044597,'user.sign_in_method_added','b2dbdfc0879effe099ff3269fd62cc0c');
INSERT INTO "events" VALUES(165,1798172044597,'user.signed_in','b2dbdfc0879effe099ff3269fd62cc0c');
INSERT INTO "events" VALUES(166,1798172044676,'user.registered','b815dc1af0fd6ad2734843f121aaa3d1');
INSERT INTO "events" VALUES(167,1798172044676,'user.signed_in','b815dc1af0fd6ad2734843f121aaa3d1');
INSERT INTO "events" VALUES(168,1798172044736,'user.activated','b815dc1af0fd6ad2734843f121aaa3d1');
INSERT INTO "events" VALUES(169,1798172044767,'user.signed_out','b815dc1af0fd6ad2734843f121aaa3d1');
INSERT INTO "events" VALUES(170,1798172044874,'user.registered','ee734b33f7b4b270683cf2f2b5df810d');
INSERT INTO "events" VALUES(171,1798172044874,'user.signed_in','ee734b33f7b4b270683cf2f2b5df810d');
INSERT INTO "events" VALUES(172,1798172044910,'user.consent_given','ee734b33f7b4b270683cf2f2b5df810d');
INSERT INTO "events" VALUES(173,1798172046010,'key.rotated',NULL);
INSERT INTO "events" VALUES(174,1798172046356,'key.signing_rotated',NULL);
INSERT INTO "events" VALUES(175,1798172046699,'staff.added',NULL);
INSERT INTO "events" VALUES(176,1798172046759,'staff.enrolled',NULL);
INSERT INTO "events" VALUES(177,1798172046813,'staff.changed',NULL);
INSERT INTO "events" VALUES(178,1798172046869,'staff.signed_in',NULL);
INSERT INTO "events" VALUES(179,1798172046912,'staff.added',NULL);
INSERT INTO "events" VALUES(180,1798172046986,'user.registered','c0078cd433efc55920450c9e20c50ee2');
INSERT INTO "events" VALUES(181,1798172046986,'user.signed_in','c0078cd433efc55920450c9e20c50ee2');
INSERT INTO "events" VALUES(182,1798172047019,'staff.viewed_user','c0078cd433efc55920450c9e20c50ee2');
INSERT INTO "events" VALUES(183,1798172047032,'staff.approval_asked','c0078cd433efc55920450c9e20c50ee2');
INSERT INTO "events" VALUES(184,1798172047046,'staff.viewed_user','c0078cd433efc55920450c9e20c50ee2');
INSERT INTO "events" VALUES(185,1798172047159,'user.registered','6eb616ae4e6c243521e28809ace01375');
INSERT INTO "events" VALUES(186,1798172047159,'user.signed_in','6eb616ae4e6c243521e28809ace01375');
INSERT INTO "events" VALUES(187,1798172047213,'user.identity_verified','6eb616ae4e6c243521e28809ace01375');
INSERT INTO "events" VALUES(188,1798172047257,'user.closed','6eb616ae4e6c243521e28809ace01375');
INSERT INTO "events" VALUES(189,1798172047338,'user.registered','36d85d2d051be609de3a7319b68f47c4');
INSERT INTO "events" VALUES(190,1798172047338,'user.signed_in','36d85d2d051be609de3a7319b68f47c4');
INSERT INTO "events" VALUES(191,1798172047502,'user.registered','3a5cdb7fec54421713f0dd40693dd531');
INSERT INTO "events" VALUES(192,1798172047502,'user.signed_in','3a5cdb7fec54421713f0dd40693dd531');
INSERT INTO "events" VALUES(193,1798172047552,'user.activated','3a5cdb7fec54421713f0dd40693dd531');
INSERT INTO "events" VALUES(194,1798172047583,'user.signed_out','3a5cdb7fec54421713f0dd40693dd531');
INSERT INTO "events" VALUES(195,1798172047664,'user.registered','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(196,1798172047664,'user.signed_in','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(197,1798172047705,'user.activated','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(198,1798172047733,'user.signed_out','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(199,1798172047752,'staff.viewed_user','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(200,1798172047765,'user.browsers_forgotten','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(201,1798172047775,'staff.viewed_user','5f52e0b90cb372724f2394f1291a5140');
INSERT INTO "events" VALUES(202,1798172047790,'user.registered','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(203,1798172047790,'user.linked','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(204,1798172047808,'user.identity_stated','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(205,1798172047888,'user.contact_proven','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(206,1798172047888,'user.signed_in','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(207,1798172047923,'user.identity_verified','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(208,1798172047923,'user.terms_accepted','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(209,1798172047923,'user.consent_given','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(210,1798172047923,'user.consent_given','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(211,1798172047938,'bank.account_opened','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(212,1798172047979,'user.activated','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(213,1798172048004,'bank.trade_password_set','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(214,1798172048061,'bank.authorised','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(215,1798172048186,'user.held','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(216,1798172048186,'user.pay_password_changed','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(217,1798172048278,'bank.trade_password_set','22ce4c0dd0af7b3b88e991c5cc474b22');
INSERT INTO "events" VALUES(218,1798172048301,'user.registered','42d45f5529e24b8e51c06a42a1ab4d9d');
INSERT INTO "events" VALUES(219,1798172048301,'user.signed_in','42d45f5529e24b8e51c06a42a1ab4d9d');
INSERT INTO "events" VALUES(220,1798172048356,'user.activated','42d45f5529e24b8e51c06a42a1ab4d9d');
INSERT INTO "events" VALUES(221,1798172048435,'user.password_reset','42d45f5529e24b8e51c06a42a1ab4d9d');
INSERT INTO "events" VALUES(222,1798172048530,'user.registered','797a1ec2b1255ca8ee7d4eb9df1daef0');
INSERT INTO "events" VALUES(223,1798172048530,'user.signed_in','797a1ec2b1255ca8ee7d4eb9df1daef0');
INSERT INTO "events" VALUES(224,1798172048605,'user.activated','797a1ec2b1255ca8ee7d4eb9df1daef0');
INSERT INTO "events" VALUES(225,1798172048637,'user.password_reset','797a1ec2b1255ca8ee7d4eb9df1daef0');
INSERT INTO "events" VALUES(226,1798172048652,'user.registered','f323f6d8c84b8b3322a0ecd5eb8b3b7f');
INSERT INTO "events" VALUES(227,1798172048652,'user.linked','f323f6d8c84b8b3322a0ecd5eb8b3b7f');
INSERT INTO "events" VALUES(228,1798172048700,'user.contact_proven','f323f6d8c84b8b3322a0ecd5eb8b3b7f');
INSERT INTO "events" VALUES(229,1798172048700,'user.signed_in','f323f6d8c84b8b3322a0ecd5eb8b3b7f');
INSERT INTO "events" VALUES(230,1798172048725,'user.registered','ff212c270514e17506c92a796b348cce');
INSERT INTO "events" VALUES(231,1798172048725,'user.linked','ff212c270514e17506c92a796b348cce');
INSERT INTO "events" VALUES(232,1798172048747,'user.signed_in','ff212c270514e17506c92a796b348cce');
INSERT INTO "events" VALUES(233,1798172048829,'user.contact_lost','ff212c270514e17506c92a796b348cce');
INSERT INTO "events" VALUES(234,1798172048829,'user.registered','c76acd52c56d30c6e544f0578512970f');
INSERT INTO "events" VALUES(235,1798172048829,'user.signed_in','c76acd52c56d30c6e544f0578512970f');
INSERT INTO "events" VALUES(236,1798172048909,'user.registered','095a1ce3da2c57dc1acbf681d1939625');
INSERT INTO "events" VALUES(237,1798172048909,'user.signed_in','095a1ce3da2c57dc1acbf681d1939625');
INSERT INTO "events" VALUES(238,1798172048996,'user.password_locked','095a1ce3da2c57dc1acbf681d1939625');
INSERT INTO "events" VALUES(239,1798172049017,'user.registered','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(240,1798172049017,'user.linked','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(241,1798172049045,'user.identity_stated','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(242,1798172049149,'user.contact_proven','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(243,1798172049149,'user.signed_in','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(244,1798172049209,'user.identity_verified','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(245,1798172049209,'user.terms_accepted','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(246,1798172049209,'user.consent_given','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(247,1798172049209,'user.consent_given','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(248,1798172049233,'bank.account_opened','86c02847917febadee803d94335b7cbf');
INSERT INTO "events" VALUES(249,1798172049305,'user.registered','cb09e658e419917370da4ecec5ac787a');
INSERT INTO "events" VALUES(250,1798172049305,'user.linked','cb09e658e419917370da4ecec5ac787a');
INSERT INTO "events" VALUES(251,1798172049348,'user.identity_stated','cb09e658e419917370da4ecec5ac787a');
INSERT INTO "events" VALUES(252,1798172049423,'user.contact_proven','cb09e658e419917370da4ecec5ac787a');
INSERT INTO "events" VALUES(253,1798172049423,'user.signed_in','cb09e658e419917370da4ecec5ac787a');
INSERT INTO "events" VALUES(254,1798172049456,'user.registered','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(255,1798172049456,'user.linked','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(256,1798172049488,'user.identity_stated','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(257,1798172049538,'user.contact_proven','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(258,1798172049538,'user.signed_in','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(259,1798172049574,'user.identity_verified','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(260,1798172049574,'user.terms_accepted','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(261,1798172049574,'user.consent_given','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(262,1798172049574,'user.consent_given','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(263,1798172049589,'bank.account_opened','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(264,1798172049616,'user.activated','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(265,1798172049635,'bank.trade_password_set','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(266,1798172049682,'bank.authorised','bd825b2479168b219289ca2e8b575677');
INSERT INTO "events" VALUES(267,1798172049829,'user.registered','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(268,1798172049829,'user.linked','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(269,1798172049876,'user.identity_stated','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(270,1798172049949,'user.contact_proven','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(271,1798172049949,'user.signed_in','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(272,1798172049985,'user.identity_verified','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(273,1798172049985,'user.terms_accepted','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(274,1798172049985,'user.consent_given','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(275,1798172049985,'user.consent_given','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(276,1798172050010,'bank.account_opened','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(277,1798172050054,'user.activated','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(278,1798172050084,'bank.trade_password_set','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(279,1798172050145,'bank.authorised','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(280,1798172050206,'bank.authorisation_revoked','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(281,1798172050283,'bank.declined','d98cb732aa59977a4c99aa0db56e4ec7');
INSERT INTO "events" VALUES(282,1798172050421,'user.registered','45e897479563aea48d5182d94445ba7f');
INSERT INTO "events" VALUES(283,1798172050421,'user.signed_in','45e897479563aea48d5182d94445ba7f');
INSERT INTO "events" VALUES(284,1798172050558,'user.registered','70687601a6028535095da1b912f853b9');
INSERT INTO "events" VALUES(285,1798172050558,'user.signed_in','70687601a6028535095da1b912f853b9');
INSERT INTO "events" VALUES(286,1798172050653,'user.registered','d2b60390880e4162f913a885596f027f');
INSERT INTO "events" VALUES(287,1798172050653,'user.signed_in','d2b60390880e4162f913a885596f027f');
INSERT INTO "events" VALUES(288,1798172050693,'staff.viewed_user','d2b60390880e4162f913a885596f027f');
INSERT INTO "events" VALUES(289,1798172050711,'user.reset_sent','d2b60390880e4162f913a885596f027f');
INSERT INTO "events" VALUES(290,1798172050733,'staff.viewed_user','d2b60390880e4162f913a885596f027f');
INSERT INTO "events" VALUES(291,1798172050802,'user.registered','64b46ab2ed8bb18837010c347a88b989');
INSERT INTO "events" VALUES(292,1798172050802,'user.signed_in','64b46ab2ed8bb18837010c347a88b989');
INSERT INTO "events" VALUES(293,1798172050852,'user.profile_changed','64b46ab2ed8bb18837010c347a88b989');
INSERT INTO "events" VALUES(294,1798172050954,'user.registered','7cae2c582f3a405f37ec43da2cea42c4');
INSERT INTO "events" VALUES(295,1798172050954,'user.signed_in','7cae2c582f3a405f37ec43da2cea42c4');
INSERT INTO "events" VALUES(296,1798172050998,'user.activated','7cae2c582f3a405f37ec43da2cea42c4');
INSERT INTO "events" VALUES(297,1798172051113,'user.registered','160170fe5f292cfe730f01334d5975a7');
INSERT INTO "events" VALUES(298,1798172051113,'user.signed_in','160170fe5f292cfe730f01334d5975a7');
INSERT INTO "events" VALUES(299,1798172051190,'user.registered','d41b166a8e8e5be79c75ac77c7678f87');
INSERT INTO "events" VALUES(300,1798172051190,'user.linked','d41b166a8e8e5be79c75ac77c7678f87');
INSERT INTO "events" VALUES(301,1798172051226,'user.signed_in','d41b166a8e8e5be79c75ac77c7678f87');
INSERT INTO "events" VALUES(302,1798172051434,'user.registered','6769279b34e75665381c5b682677ba7c');
INSERT INTO "events" VALUES(303,1798172051434,'user.signed_in','6769279b34e75665381c5b682677ba7c');
INSERT INTO "events" VALUES(304,1798172051472,'user.activated','6769279b34e75665381c5b682677ba7c');
INSERT INTO "events" VALUES(305,1798172051618,'user.registered','20524b91e90d9996e9faac828d50ea93');
INSERT INTO "events" VALUES(306,1798172051618,'user.signed_in','20524b91e90d9996e9faac828d50ea93');
INSERT INTO "events" VALUES(307,1798172051699,'user.sign_in_method_added','20524b91e90d9996e9faac828d50ea93');
INSERT INTO "events" VALUES(308,1798172051749,'user.signed_in','20524b91e90d9996e9faac828d50ea93');
INSERT INTO "events" VALUES(309,1798172051866,'user.registered','86af9646c644bd579013c31bf7a58e99');
INSERT INTO "events" VALUES(310,1798172051866,'user.signed_in','86af9646c644bd579013c31bf7a58e99');
INSERT INTO "events" VALUES(311,1798172051978,'user.signed_in','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(312,1798172051989,'user.signed_in','6c008bb7b60bc22f2c64dc5fc23f64e4');
INSERT INTO "events" VALUES(313,1798172052058,'user.registered','79894a458dad1c1783d0218ce222c891');
INSERT INTO "events" VALUES(314,1798172052058,'user.signed_in','79894a458dad1c1783d0218ce222c891');
INSERT INTO "events" VALUES(315,1798172052171,'user.registered','c966585a5dc45e3e1e0a2d42040ae0cb');
INSERT INTO "events" VALUES(316,1798172052171,'user.signed_in','c966585a5dc45e3e1e0a2d42040ae0cb');
INSERT INTO "events" VALUES(317,1798172052213,'user.signed_in','c966585a5dc45e3e1e0a2d42040ae0cb');
INSERT INTO "events" VALUES(318,1798172052293,'user.registered','68524ecdbdda639bb7b7a87580c2f359');
INSERT INTO "events" VALUES(319,1798172052293,'user.signed_in','68524ecdbdda639bb7b7a87580c2f359');
INSERT INTO "events" VALUES(320,1798172052363,'user.registered','7432cfe67dd5dd62823668b1925eef81');
INSERT INTO "events" VALUES(321,1798172052363,'user.signed_in','7432cfe67dd5dd62823668b1925eef81');
INSERT INTO "events" VALUES(322,1798172052401,'user.consent_given','7432cfe67dd5dd62823668b1925eef81');
INSERT INTO "events" VALUES(323,1798172052451,'user.registered','b47a2637fe828bce3e518cedcb605269');
INSERT INTO "events" VALUES(324,1798172052451,'user.signed_in','b47a2637fe828bce3e518cedcb605269');
INSERT INTO "events" VALUES(325,1798172052484,'user.consent_given','b47a2637fe828bce3e518cedcb605269');
INSERT INTO "events" VALUES(326,1798172052506,'user.signed_out','b47a2637fe828bce3e518cedcb605269');
INSERT INTO "events" VALUES(327,1798172052527,'user.registered','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(328,1798172052527,'user.linked','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(329,1798172052547,'user.identity_stated','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(330,1798172052586,'user.contact_proven','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(331,1798172052586,'user.signed_in','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(332,1798172052615,'user.identity_verified','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(333,1798172052615,'user.terms_accepted','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(334,1798172052615,'user.consent_given','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(335,1798172052615,'user.consent_given','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(336,1798172052621,'bank.account_opened','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(337,1798172052642,'user.activated','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(338,1798172052658,'bank.trade_password_set','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(339,1798172052701,'bank.authorised','b7d1c5d242a77dabc1394468fc5566f6');
INSERT INTO "events" VALUES(340,1798172052811,'user.registered','d4388116a3b38b4dc2ed5c99aa5d5d5c');
INSERT INTO "events" VALUES(341,1798172052811,'user.signed_in','d4388116a3b38b4dc2ed5c99aa5d5d5c');
INSERT INTO "events" VALUES(342,1798172052856,'user.signed_out','d4388116a3b38b4dc2ed5c99aa5d5d5c');
INSERT INTO "events" VALUES(343,1798172052874,'user.registered','2b60ee0c728e98f71de382f2e376f4bd');
INSERT INTO "events" VALUES(344,1798172052874,'user.linked','2b60ee0c728e98f71de382f2e376f4bd');
INSERT INTO "events" VALUES(345,1798172052894,'user.registered','6eef91d3b80f8ff25ccab0f49104a2e5');
INSERT INTO "events" VALUES(346,1798172052894,'user.linked','6eef91d3b80f8ff25ccab0f49104a2e5');
INSERT INTO "events" VALUES(347,1798172052941,'user.registered','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(348,1798172052941,'user.linked','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(349,1798172052964,'user.identity_stated','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(350,1798172053028,'user.contact_proven','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(351,1798172053028,'user.signed_in','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(352,1798172053060,'user.identity_verified','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(353,1798172053060,'user.terms_accepted','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(354,1798172053060,'user.consent_given','a18a978ea6f28d6da09889c85cbbcfa6');
INSERT INTO "events" VALUES(355,1798172053060,'user.consent_given','a18a978ea6f28d6da09889c85cbbcfa6');
CREATE TABLE feed (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    partner_id TEXT NOT NULL,
    place BIGINT,
    at BIGINT NOT NULL,
    sealed_event TEXT NOT NULL
);
INSERT INTO "feed" VALUES(1,'shop',1,1798172041883,'a67f4db2.Txky9CEl4dQJ/r0LtfXNL6FVmBCpPtSXjUMhcduyH6HoTxltYWpULYw//ffp8NpyQyC7SktiMpUQOYBGWplv3hSaPaCSO3G4e8E7b2/XkbpKshuUN7Urk2dOyAGSSlePBbejzXgFTZv/Cq5jlLhRTlA+zXlCISuvrC+7uQ6086g7ztuTTryCNd4kk3Eb5imQ9o9imuEJXQPuiGiiQuTojkM7gN/Ubw0t02FPP87oO66nZDn8FCtd6y9IIqLDO40q8EH/Do+3tJrZU7mAvJ/KQVBvfGstr3eGLk1JhRK2t/F+fvYW8QrXhTtsZJp9CawQ62OMfpzDB4PFLz26PoFt9yv77PqXoYYzN3SSiuIcHHIbqHjAVAsTbxScAh+Xg81H9Hugn8OJASciri7ZAZThFc1anwe7P69/Zz8=');
INSERT INTO "feed" VALUES(2,'shop',2,1798172041907,'a67f4db2.d8VVten82W4fcMvw0lt2YZ4tJR9YTF5nZIWbEZp1Oi3Y6/k/xfxmueK8mAZV2vDXHieSXSu0GLnfkcaQvtsn0xuBoiyipOjo7arfH1yV7xlxBnxqN/S9x3yVITU2UgU8GqhgoKQ8u0sHobOZr0Rrs9S9wz0EVp4HeQlmicSKESSAT7qQrBFj8WIa00MBbfjbIkryxJHkXAe52xH7Acd0wdI/GZ04iTOs4d2Ri9BlAdtucb0DET8gs5XfppImEGlfTaGvUvXvTuAxpk6tewBiNNRS/Qs3L/yRMWV5p7EZtKjxYWeBclpt/9K/Ecf2tRTWnvmUS7Zi6HB43m4KL1+S+p7E2vwnO7eLV2kgkN3Ke9YDD8onA+4r8uGfrjTIGcI7BaSfByXmE8Hy6XYFGYmRG7n9OhU2VfyRc/GqOc9sxLtc7ls0');
INSERT INTO "feed" VALUES(3,'shop',3,1798172041956,'a67f4db2.QqQynTxw6S5d3wNroBaOReD7z4nL8oDOox5hwylSI06TdH6XzbV7UabPx17qM7PPgEfWyXklmfNGqKiOEN2gwpVjLYIzNU8g7jb0cGAwXAB/lPNk2GiieqH4qm1iq7IPVXQE2tA376x8UvB6kYsw6zc6nYXW3nuSBKsMW44jvwSWwwJgNEKds5UfZZK7kxFRS3dY8LR9smcf5bAW6gLkrZ76NGWvc8P+hNi4Dc//srkj1OV7xwPj2KOPBRD93Sj0HGBc2IbPE7zGh8sGBDxKm24+TVsNHBMimKQk6VuixV7SB7qbC5B+bAKg2KP020uYV71W7ylwikqFeyv7xiHntEEsc+X8rzhupeUpXWB2fWRsn8wxutLyUkov9VQblNJhs31DUuN/3qnl741j5Ou6TCY/HCscYjRamyI=');
INSERT INTO "feed" VALUES(4,'itou',NULL,1798172041980,'a67f4db2.jOY+EcHWMZm2bKxtIlaHGmWl1jPovLLAG4Tjz9pxSx1Z6SbL/AgYdzOZvc+Eh4/TgbXuPGj42HzCr+dI7gSzXBkTMSFddQDxzW9D/XbQwYZwm2FBplSyGMxfMFGmcT/2sMe6j9o+LftDwgcVqWMeUYph0zSqKpKuBZPlWlmMrPOtBfETDpCzjq8b+H38+sxTdD68/zJVaNNrvrl6+DxT6pCuaBuyhL0RnDPQTUOewBET5MVwyYakbzd33BS4TB+LK86RvsdwTnULhurXmpmg+Dmb+0qziGNxVDYQKcNF1c4GKCpPb6z8wvSLF3u/0g==');
INSERT INTO "feed" VALUES(5,'cp',NULL,1798172042031,'a67f4db2.kmX9OgDpw5XjRWg/V2UFV0bYXIsIzB0XIwQcKcmjfWu4Q3DTOdO+NI83ac3io65+rGczzaVoM5zT5p7TxW+dZp2AVBFBTOMT+jxFCHDmAIaDv8S65yH42lIIfdlpHLpJnPMIyUjMt06ULpGbUhyW5V0uwklOFkBQuiemlQGT8sZDNM0xsD/YdtpV+HcUxzQydwzBV918SuaITUM3mXPRKP7u5MQMV46RpaNi4OAaiGKmvTAeMqUDXGTotsPM3VJWHTZDBaahbBdyikH6HWlYhiBS8OqpJdDE27AI/TTbHB5sl/s+');
INSERT INTO "feed" VALUES(6,'shop',4,1798172042054,'a67f4db2.9UB+oVVovLodEucTQcc/TPqKUOniUsys2EWvHjTop0jgXMtsX0jNnjBZzW8pm1o9Is6JaF/Sr+wQUe+M4sDhXyCb91x0osH2RkIb9WgbdCyh0hxWvNHlWEKG6ImAgMy4NNmX9Jk56G9NgaGK59iqjpQn71D9JUiv/41n+c/vG1hQPXqD6UAfepoG7//jAqdeEAV9MyVlKx3lft3WS0xKqeoh2vIMmx25qtkAOl3SStGbi6wgfyvxGOxlNKBgRGXPtCuTJBfwxaKk3GAcJi/BCoEs+UM6i9FYa2YuvNR6o97glxCeIXcQuKSJQWD5Tekq+FPgCmfoqCCkx8tCXCkf+C3KU7/124L2kMpx7BaHaKzn14CMq2YjM614j/ry5FbFT3UEk5HpfC1wP7ihBEFsegPMSVuxOQeJo0I=');
INSERT INTO "feed" VALUES(7,'shop',5,1798172042074,'a67f4db2.aVO+ic1r2Kn3fcqCUmksjyVCLE64xJzjcTu+71MnpntagfzhEs/t8ze/MEPJPov5WSgt8Iizi1TqFEraDUU7Z09ZrmQwdePKqVkp5fPjAYtp+FGODZXOCd42tmynrT6t2pdiBfJwX4zz3US4viGG5dzIB1EzVUiu3+Pgud93g3f7CjqHUGizwmi1ay8ko6YhDCkkLCcKuny8JvyctizJG0n5jaAdPpiTwMNtMy7qddcci64erU2/10k8GGcvONN4hnjIBccLYf68GBMl89+ovFNK+nNqlaRLM8IN7w1s/hTtIf02P4CSq92wFmUAw7zNgztS4/qgzHTIIsgdJFDFY5MpDVLz9hBVKTbknu1TLq/Tma/dYMzLLoXnSh3qLpASqc7lqIvpbelDYiBTk4gjPDctzLnm');
INSERT INTO "feed" VALUES(8,'shop',6,1798172042082,'a67f4db2.s3cpIXX8L+HayWxBDlgRCUg3vjdNlPjjFkLfzvdcSGqx66Kg0qLrew45l66/xXMd5Qiv8p6Lyd3/yFX3Wj/qnUeCVPivSx4h+h3cD/zvdFaOuocVCLRsz9WtfGiB6bCzOibcMHezyjV2WL0OwNS7ocFCg4igubSyuHJe2AOtLVpXF1JdkJ87ZKjwmqWx6ezMHVtLiLwB9GEOO5Go2aseWZUuaRkNJ5AqIovitIz3jLpitNtXiP+d37XIS58XISCaocRoxG8wn00lvBvk48zBM5MVe3ntwP8grcgOAGdwdGYoY2A4pKH4QUR0O4Uol+PxzWiokD1jFW+83rHWOT3Y1pkDwjfqovh1SVZL/7N+BaaF0VBNmFLWOA7JZwbgAKeLYUx+n3afGFGgMxFJmmfY0Xp8ZT/R7kCpyWWQFtZTia8QeNPBLA==');
INSERT INTO "feed" VALUES(9,'shop',7,1798172042144,'a67f4db2.6f+r51KQsA+0K+r67K6yNtJRORPQfO5RZLcejFGuzRZqqy6XwDcCpe24zdpief0USbhaG2LU+z4iRVVmt0hDmSh8dizW0uNmxDG4cURmw5VFH4lMlNsjqhh4MVBCEfmCKd9ft2WYuIU3Ke0lD42QnyObuwil4eRDIPWZq0sGmihH6J62TjPix9UANav12siGGOMtUpDnk98usgylLKeZLFpTp5XgGOzMPlWo7G7zCq9ZbWgkQbEB6Huq6tGL07TWVENCDSe9H1VRCZ/VgHzaCZCiV3ikGPUmz0ads726u+RzrW+U5GC90B27wSv0R13WefCX2tmDD35Hg8hWnFmFjWfFKA4ve3EoXojWZo9HQc/1XF7DEw5tiTq6JAmdeg/HigT0i0O85sbB6jnVvvgXxmrKyev9CsnlBYqg1Q==');
INSERT INTO "feed" VALUES(10,'cp',NULL,1798172042214,'a67f4db2.oxk0h5pmHJII8OS8oDG4riKu3Ewpe+wSHvJCtDKYmF3pydw4i14sWLSxAH03tuAyzia63l+QnH6kqDz+mCnhYMEfbC+9W/pdZclgP4EbI2fG97gsvqVBIzTks5tE7mSsIQ4I1KTtEoysS9IQNoq+vNC0Sab9/WcTQ/knquXw7DnqUl6ggQWoNYQ7vVHBytj619L4rBlZASyHKQ0RTSkcW1Bg7LpHlHTYLbV/imRYSY0GS5ttw2wOzRWOr+2BVcG5mMDGh2Wm0E33mSGaLbQU3BOUo9l5I8HeXKJJajatLpQcpLVs');
INSERT INTO "feed" VALUES(11,'cp',NULL,1798172042238,'a67f4db2.i5dVKKmJyUc8xQlGfB99hSebHFD3Cus4nv07FUdJiJFl+QfVk7vVKG2IeVDxAAbrcO/VYq3G2knden39BdEKQr/YQOVdu32OuxFY3h57O1HNg+10B5J72IItuVXedNd2qPPlVinF3xUQGGPbVw/AdOw0fbIH3qKrolcP83Lf3uOnpemXRBTqBYacCpl/Z1jKoVEkaEwLtlcCjqYJNLDD/FezJY77ujobxxi7Gp+in055q1+0+16fvoH7nAcNm13eQ50CtLvJMo2ZvGkDU2GwYqkNwP/+mdlQ4opAvyIa2iPStg==');
INSERT INTO "feed" VALUES(12,'shop',8,1798172042253,'a67f4db2.dOo1owT1/qYwc8ig5wxJgPWrqWOy5afFqBAoAMujY5gZ/wcdpMuB48yHOiFMmfPprnulUYkh9ttEP8ye0vp2IiB/Wjuz2jWbkLNyvc7SR2SDtSzz8e8LBFGx30HL8NTK+ZGjm8Jw/yBl/5bZUo+1l1Z+70vWCDujNtUDY0sSkC578V7tddKpbuoIMMufjdYhyYjeugesChkhO7seUHK1iAfVUk2RaGqy7TuteRng6ztFtZR/5CLoWgcLSaFb09g40utC1qa7XTf9aVhqC2RSUGSc2Lp9ZdcUsPEEnavC/yI8XeFcpTg2++7NighM7bI9tBJbxVvPYXAB0uiPNdFMQ2KAnDQN8Ky3tWQonaM0FLVpXRtA+NmUz4XcEX6/2oweXOheaB+9Bai8TC1BcNA0PDL3JMz7/gwgeBtp8A==');
INSERT INTO "feed" VALUES(13,'shop',9,1798172042362,'a67f4db2.xbza4XIYdBKJZucGgAs0IsuWZLAds+146jo5z5EL+xx89nB5Kxwae5TOkdWGmHvTqvz0P7whGelkPoTE2NYH2NM3nIy5EESbN9V5pTuquOrPWX5TAa2zO5xPNO1IdVIOAxdC7ZolCVw7ZKkfVZo7kOaT2ewOj/+TcbtIc+wzIKTjaKSyTG7/UtOaTTCP7UNW/ItRGqPM5vWt3F6mnqU2ZqeD0Maz9Ga8etl1evUtCz3JGvdnmClrGc/wQvpT6SEgdtYjSA3JC6qgDSTGb//dJquG3pLRqBBk9MaV2UoHq+DIBR4F35lqk/FJ4Ydjo08t8cIF72TX9Vx3KnnlLwUNNbkLbFD0XfPnGb5DXu1OqeQcnXTPcDHmI0CRqo09zTTpHXn6YInVvVdt/TxIMeuEaw6qYZfyO5FX7Q1/Hts58hPA1XQ+smVLdcYqjKAmm4JGpHId9iIrXgt0K93QWktqWovQLhasvB3OB0oFddXB7ucKeLShlIfNdu2EfWSmOc/dm260jiCIdjI=');
INSERT INTO "feed" VALUES(14,'shop',10,1798172042402,'a67f4db2.oJxb5ojeoEtES5D5goknUzcBm9wVd1W327wkH39fGKDCmNa1eDAeYtjyT89MwQvSCIERQl1M9TZxtiwhUBDPyqGFmKWxIqFAuk7RLBT+CKg6IpzWUUtL7TJPGZvkUWDeQXJcyBh+PHti1YCpp8aeFUeq2hwgHstb35RGSNt5bWexnNVcIUozffd1iEkVpfu1Y7DeM68BnGbGM2Zrgv7mH5oGwdHkmmo0HKZ0ZaGKkHlorLJqnnaUh6imo0IEcQ2HCuzw5MstkSgTx3eeFk0uT2hQ9IR8Z/Z2FK1dNKIznMBC9zLKflmjKh7zmZCwV0Qc2yKCIAqZL5VrMFuXOebLHVFxhPAMIs/jQhX/OdndgvGcZsjhPOf/wRIEpyBe3Tpv5h2komQY43rgFh024Q0qLZlNIp30btK+UT5VktmzmLXiQlu+2lTBLnBOXQbkF2+26jnG');
INSERT INTO "feed" VALUES(15,'shop',11,1798172042418,'a67f4db2.UYDXk4DlNMjGzDjkknf5GRQIgN/Diqlkpcyx/L/uElezRBTMS6VMwHDvG9W4nsyqgLJYQ5Z7zHwOILNqVYNZbywLGnQNKpA+BCsOQov0hty4kSfKI6aREqQli2T+l/HqcGDL9w56SPU0WpmhN7Ksjg+HRaQsQhD+uYtIj8SIczfiXH56K6EVyPnNq6rvXJYWQcSmeNPVVcjIPl+Cz1Ci0RoXL/CXnjZKEYdE3EkZT16nKJFah8wtgght4/9zSomRv+yqhM91JkfiURoWwSxYRT0MozGMkIoLc/7E4dc1y9y/tNjF6m2UyIKRCkoZCIf+tsZRKLpp4TXNtYcZIx1sfAV3qAi9yW4B8Uc/dUKM/h59lj7h/WVi39G5HbhegWnJG8gN0MdNfoRqvXIn2En6CoOIXSttaIaq965BMbPpH438PgO3glN0YWtO9cUREC2IomylBOXHMw+xZS/aildxNhGoav30fSc55kR0yial/wZ0a0cQECpAe/0hNQndXyGxG58fdorRbyvOtp9t4+4=');
INSERT INTO "feed" VALUES(16,'shop',12,1798172042455,'a67f4db2.v72yW9D73hyrGYQPM8K/IydJmuyBtpzL8Tj1of78SvLoUaRB0LAwn3NQk9duLyys2kYDC9l9/lx+6jAGuxTfc0+ilETKP7mZozYvEwaoEz0yfRMvsCiYbbDWluCTLdFf7aN8RHJ+ZulyNSZwheWkSroyPAhCrlhKRfl6nXAwLKJWoaQlsqb7tmTNcKKMJdKFyGIR+kP1VkWmBwFUrUdV0ESELbS2K3/LNMCdwLcC7eRFP6x+/YzHbUqHqPpBSszBRGsVmmcemCiWsAFbTN9gd73U9QX2t/ZN7GwxvKEjCBWucT//6V3jyD7PUDoVh6fePlcTynp0ubS0WWus6EkDMUZu++dISX/Tk1+jV/qvUDyeHJtL+6X7P5zic0nHPiN9/iUI5b8FYqGYNk9xxR9BrHxHAXPsesyrGwejnvG4h1YTHwFBW/ImtGT3oM6bF1CihODRfhLgvwoiz+NJVoAVLlJj+lB8KgRHYBH41SOwC+AVZinsTHUZGaUuDiQkkIABM9aRFa/xwIfzTkdXwqH/TIy9jngRHW5XRWXEWQQ1gK++RPEiG3+g+zWPia8V47TLGHrxabAvyVEyTfltq6Uxx37y+D/zfvXxJg5FqWTTBYKRQGbUYLDTOaK9xYBYxQHecIdHs7BX1uyh');
INSERT INTO "feed" VALUES(17,'shop',13,1798172042455,'a67f4db2.amN/7/ya07GQ13cbc9Vizy0iUhYD5PgxVNTRHS5P8OwssbpkThMNncmsrgRn5XcWaaHNWvLkLKFSL9nFG9FkAJ0a6FdjVdrHXzS6mkRK8xNjL7/iw5d8N0ZXUxdjyR2ca2+vCTwrPLQ0cUQcKph+24L6fbhJAEBuYjWScfE/9ENVu/cM6XvQBHE5jPE818FZZu8bKEN6p7Q4tcZuzFyct25VK+eqPVEc2xNtsImeVtudsaS/MrOQjbb4eBQhODPB+UIxyUssAWtxuzPOeR1UK4zuUGQZsn3u1v7LxFJvAXYfk0j7xtbFkXAl5nLli5wyMEiLG3+wtEW7ykKGNibiKo0HEee+6im6laOvg8iENB0pC4rvdjHmWGBz+K0i+NXFMjgS5Nq120gWS1hGvuu0PMiJtqsoTDLetz+giFRI1VI59GgMAvnjI+aDUxm6PBbw26zwIBsXjzAdRw8RcYAGCTQoASZO4f343DeoDrAuDY6u7HiCAv++5Wvd8fUunjNL8hbJucsP5ctCmkxYMXXrfBqyiu0cqcS2vsw/yZiBYYg4F4FebPswBHJBfKwiUtOmvIujLs4j57HFj8UU5GwrYDtP2MwYbhn7pbpPcONpVIoMe/LLBm+SNUGTUPiS8wORAwW+tvqV/Q==');
INSERT INTO "feed" VALUES(18,'shop',14,1798172042570,'a67f4db2.bw/T/8vNv3CJi93NtByoIn4YpcA6f08frj9LPkT/NtGmdSCD68t+ErdCnjLsZNUMuPPVvrpTcMYDmm+EyTUMqmSTNSibwpp0WAtEPhXF2B7HNTTP5OOioLSEeVYtsQ80cMamMIgnShjNg+3XQG0CrO9AvygVFGMoJqyscqI0bbADtdEJQ1x8PRtZjUeDJFTOM+lRxVI8QM1/CD3JaTDFGNgTo1qxL+Vo4PLwbg72eBDZLiP+OC2f1KhQ+uOSPPbeXOtugcD/+2YmyNASmXMEGTRZIdIXidYgA/V3ehV6Q1FGCqGnsSRw3AtNFrN85QQ5Li4DqKEObV6pbRkO/Fs1kt13AnIlFfDnpZKLYsQJtX3Bay/4qDu5JKonSr1Qi/LPo2bSVKfK3DaaXJJIf4yxWhxE8gtcDr5N3MW2UznVSQZDxok=');
INSERT INTO "feed" VALUES(19,'shop',15,1798172042754,'a67f4db2.ljVSu3S8Htd1yhaCU53d1SzZ2JEx7AK3OquNTe68UpsLWaxTrYu0cajD9sc6xGlpPUYj7LjG/0enQnfunJG3E9JhFY8acufvkO19/5G2IZ5zGOSFfSt+SBpcNEpQ8Qy1DqfBEDfVGPpxHIOYJH2BuaVyn8q5emdqmEV7JBq7fSddCMsh2M34QXXG3X7eDiHKj9lDJ98Q4Luiz29hFyQRKd6KEy5BQW55AwSHOmRgbzdlWAt6hLagabJs+DFe/5wKVLr5cSr8a/c0jC1iVggVvschGI3ILJ6JTQTlPdNkH5uIuN2CTfjsMoc4GARnqA03becJH9mX8YJsW6gbR/8rrI32Ya11sQhDlg1tOxHHrAQwROogVvfPLP4dUtA21OsGo6Tyd5Ysg2y4iRbAGjp2JYg0UcJuBCHZQfyS6/H/LSs/EBu325kLwYFsUJEqbXHy8EtUtiESBS465cByuFg/dCVR1SACYv79QBYpNPnhJPCDuL3yf5pNp2J6YU+y0kGiB1+C9TjaVuNndLLGe1YN');
INSERT INTO "feed" VALUES(20,'shop',16,1798172042798,'a67f4db2.s/EFR+TF9nAFahiXN/cSkoaMNWvyZ8dK1E6vUka25WUF9ZC8lFhnrP8UlSP5MP+rNi7ZZGgnbi7YHxB053ujF52h22/tuXkDS1TcovoUsN/jYtad6qNbDRqGwb7WU0x5ibcYLCKuVx/nfztseY4fzEC8yDvEdM4TwiOvGnHGo0jGbeE3KCjZevYdiE8vKixdutdi6kgfP7v2SxTqmbzRqnkE4ZqoEH9MLyUASNt+ZWiHynQWOzgBqceFZPO6Zg6J1tHNuxUuUJlA5VpWGGslaNcy3xVqsgJYjvKVtx4+o1RbOC7Ynu1GQZp665k8AT6t+SeKmMvCaT00Y2IfqS7tLw02CKAhGGvaVBkB4Rbf1Gw1/zcxdsi367iCa7Y28LSK4mzFceZZSb5yXnhQzUedcLeFxT8lg9ow8lYfxflomac3h9ff/Joacw9OdaR2im1udRwQNlV5lvxFiw==');
INSERT INTO "feed" VALUES(21,'shop',17,1798172042822,'a67f4db2.q5UNBR+OZRtmSIdN9z4hGV8flCiWgPLfh2EMt2i5QoKvYyHJLQWDFQp3L/yvYkv2NWx4kLemkYSLnt6+lvMmRjO2MgYGbPHFL+bIA5hlV2VVpbW5ZCXnSwg8A0QYCSEFn74CVsJbNjBcrSPkeCOe49XUf2N/oiymq3Ik09Wg6ZwodvMd1OOM4ZUFa0oBK42qSXipazUJAU8/vYampY+oK6r9t55Pk8POcm2/f3uFZN0q7VsMIpY43HV52jQtZ909LEvPWKIn2LmpzUw8p/koUgUcLha7tF5PqcU0T71zNtFLjYhoS/tgKhLp2krmF/wfw4AwvAqb3tWPkVm7/yvNRRWY8Loww3WT9wlfWpuaiUQJPTHbWmkfuSABthhWtWfGD/5v8yRU27NifoA7foN25hIWYDsrgeyCuuanoHxjd/78hsdJaxMgJXbjwbZK7Zl1FQMzMU5G3dcxsDBG58xmWHOoYZLRUpq15C/n85dlmYFDbK1I40G8x5Rvull/QerCXhK1m6ZTFm6xSsEDCyWTVT+J/luP');
INSERT INTO "feed" VALUES(22,'shop',18,1798172042866,'a67f4db2.jra3oNeU00sbGYUW49BLuLz1tZhl6OhwTULg6cSqZIdHVYKTPZdI1l20PNptEIQMe2ygIy8bep6mzxMnqmjEtDBkUYYdealeix900DJ68W5GKhMJAZvkq7WzbjoeGOvVNqYoZyPvHlWQ60mWEhF6PcrPyEwM4ci2HicB0a92a0/vfggsHzaIht65qN0bwPKbTr/3uCbFm1qd4AULP/vGmssqVY+/ABEPqc5vtR1e3d7VtRToY3EWN1GSAqTaHm9F9PnIqJe9dxhU8akoWsPpfDM8xejbWX/SQoxVyBD1a1qisuLBQSuNM7+eUtsiIonHzlQPUVshStpJKck/lVP7hw1sozAK3NLEqXRqqq4uRNI5xCAR/K8aCnuncFHn+9Ur4L3ayQUjgZAc3ZPPqdMwWidh8frN/hrgJIOQruE1dEzbIUnzRgp+5jlGJj4jbvjKq3EL+wSyOv4eBssz4236sjWpj7f3dPQUaFVJ3DNbc6zEif30Tqd5vupJAFbFA56bvgFI76QDhOasMDr0EbniPZjEOGHwh7XwujGPPQBlZiymXQQxSPrpgwdih7njbnhBuMvhJrRjf0273QeGUfmvC/c3visIWdACsA8g/KaADtdcvlBfs/qTNoTCq35Nggn2szQT/u1QlGA9oSD4ODBX2g==');
INSERT INTO "feed" VALUES(23,'shop',19,1798172042866,'a67f4db2.jaxxbUzaabSFp0FOFQo8YtOWRUnS+3jjWUcb+jzAvbA0I6fk5Qq24i0bWrgntPWAO76uhaCkp+B2yHtNqBoeJzOhCk66+L6wrR+sbo+W8NX2NuUNdSGtKRkcwN4+6phYmzrkn89nAzg+jcmWhElorgfYqeVgMJSdPwGGWKlXGM1RuNg4bWrkSF74kWj496t7QlodBWwkbMHsV+D8qXte8FnvAXrOfYJoQExGQ3TQ14RRUSlg2fxBpcPl28uXZE9JO4/mE3my4fQm+Z1/Y9S4Ql/mv3K1AnerWhmhVJY+Tsk6S3XXUo4mGas9jap+0qx949gWnoWVwaBCAWSjHHSwBDz5j4A8fPN70glvIIeFyLVAntk1QiIG/f1JNM28wH7SGZxbuXznoNcP8vvk2RTtBC1T1WzUNi5RxnG4+IoJ2R0p/2W+zEr2fREkJ9+acWcdcboYfCj4w4oyZJzU3oOZwsRE36uMOebgOXZUybxNMs8hsBac80lAyM2l5PiJzQusSoo4MYpbXWrH6U/T8eII5HrtyvzDLoY3Lg8Aezh/bnzwyR3we9R18B5GBEUmAKaPbo6s9bfsYJ1a2cp6hY4L7Z6i50qHEA6Q2WyoULU7O1SXUTBF9wIxkPzvtb2xUwunO1LyY1rvbSUsK91KzWI=');
INSERT INTO "feed" VALUES(24,'shop',20,1798172042940,'a67f4db2.N+OPsCMMCu7khknEqgyPOsLD+ixfVaXcLZ88mquZ87YokDlj+UynkpQXbgIXIRQvZYr8WoztxLHpNzkkyJBJX3+k1burH7weUggkgvqi0tCzBrS+foiZ4188h9A2QWcZtaqk8D6PQWZHENsMqN7ILolum/5GRCQnlVrL7q9NPz58H4+0T4n5+YYgOHg7KHiGq0KycYwL23iDsIUKFp+TeDWcYcTGxVaV1R6pYTFMdCRnLlEKl+R2cIPE2nwhXMrX5n2cvGXcPMYcVmPqVZIOPtXcDu8igk93eDYsvzVxIo4v4Qlsui7XSnE1dJhF4rCWE9r/GsqhazSJ4dvfn06jp3l7qid3BWNhcltmPw8IgYGKA55l1dK9HUVZajHEaZBzUswk9i4eOzCuOA0eKQsj+CMM2uJdwSzCENgKmiDOfyLlyLXkzct6S6d7WnU7gviH60ibBNGOBV6/cH+50qLdStesKi1JDl0CIgOhJ8juSVdxkFjZcO5O5A64t0V+uniIBe+BT/yzpti3poUtXgDCoUaBS6t8TGgPr/SVPOm8fP/5p4vmbSJaZ9sbJ99EZ2QRykzrH7UIooJ5i+hYPBog87M=');
INSERT INTO "feed" VALUES(25,'shop',21,1798172042981,'a67f4db2.6nK+3BiW8M/bc3AKFy8mJ3hWcc7udlD6oj+bedvbp3mDbhfyWPYJKn7PXkNErwOsXP51UQ/v3FprCkoRhpLkRi7MbOm3NNprW0uEUgIubN2dUfSn5+yMn6e46gS9mafoD1i/S47ViLwRh81BMxuaU93H4IxzLfayaA5OZkNUUDBlhsC9pFOXWeYLDOHzsMxE91uk0tJ5jIE+3gHaPkg2VdoggmmXChkhAmQxFx1gpr/Dw37Vc89MZBZhMQctM9SLyAwMh38+wG9dKqvcIn3cF2aYzJfRBq0a0Z2t2vWUyJDXNvswpgffRsr9I/4XO7s/PK+N5gu5824TZ7rOYZgV+CJPaxP8SR34FopDxfXoBRf/lVvH3ToIahVD3D0cdAM4NKWbLrHcM1hxm1/f0baQhDMcTo9V1pnSTl8L');
INSERT INTO "feed" VALUES(26,'shop',22,1798172043107,'a67f4db2.iwHPm20sT99zp80Me7XRMu5JS45y2MXpS+25bLVPhlLRukwbYI1waBAxb+fWq6vTKERb0fO9OBP4izeM4629/pLZvFwopNIKKVm9mNWl+ujoAJzibPpkKeSTrH0uD+9cb1SIELtU5DgSpDwlBln1j0THTcBqsNqLN7ft1xmThpYH0Ttxh9w57z4r7gMluU4oEyu9osXfYZ/pXGyaEmI2HSxTfesHxm7+9gg+FuRsdVqfcvAZgV8Gph2JJqWqUlSE9zNQ6LstlDkpFMMfawZ9Z/MTu4umLZQIHqjtLlSpmS/80fz32AOfDIb9lWrpiRWkAPR3rVaMBvuJ+PUFO/QoniNU4B2qbeHyYpAS2NL1ELbiVl63Fw8S4ZS69aEXUKOAVqizXpNR3Y8rp6eEAsX/TCHB0988BTBEpo9z1yBiVS9VnByQF8Gbfb27+hCyOq4UZ7madpcTr7Ymc8cTmy8Rrafql900321FyvE8JuszDmFvrAHJ+CYanuuLuDAHANNCGFY56tFbBw==');
INSERT INTO "feed" VALUES(27,'shop',23,1798172043145,'a67f4db2.SFZO1MnONIVvupoUGqHdQNMjrp7cKNxvYQ+DgPxAWNM2KVm/KV65/hirnfDFcjRMKZUrphyPXLEBTLdnRlAj/CAwKpk6sLrqb3L2ajKmAtQZZVErzO/RBY3pC3d2AsKXEbpcHjhEoh6+wZWLB7tcMHLmrF39b83zLlg3j3UmaN+tH6YJPc/DuNKh1Ize3lYGyy/H8KFJUdfPt0M3mcd8JMMJTwyax3Ku6ZqFNKvxXL1Nzvah9egLIvI/FTqAQl5jS9zbJ7OUxMGZLxDMUgMlqsKdKyrBfw94PS3aCfqCOFWidCJyiglo5S2HZUChggcNKrT6FLGL3VIbcrDDML6xupSphv9eQYIZt3UPc2R9QQcEzsLErHDyPEUCgxM29UgZB0iUj+q4cjSix2PRkHOWF10C6XIRlfsR5I9wQj8Zs5BJ24yU4Bd3IMWAl5nrq8xdgOI=');
INSERT INTO "feed" VALUES(28,'shop',24,1798172043160,'a67f4db2.C8972fwOaXa9J4xZFbMm2tAZ/9sWbc/g3mieNZhtEPzyh588EWVvRowYiqrZEWu9bqwgAMtcs5ENDrdbVN66yMPZb0JDzdYO924c69qkyb98kB+MMg05wz4UTejxQj63yaAgjC1wanW8UV2o9H2mbA+t8NJNGyeqMPQKafCy1FdIglTt3zApFWqn36tgL05CzFUnSPacV0IS51kUrVQ+F6WF2aXEXKJJQFRI3KL4U8kDjfjvJkLUF2fp09ZS9m7rNytqAGpg3o28hR8xsapNydPabwJObrv61M9zDOIytlMw1592vRv3CQsln3KycvoXABR4aCFEEHDcKBWMk35S1eB3r27T5q3NY12y0qQTDOfa700bzgqxtxNLOTvyF4qQ34Bfs7tJpTfhHFM6xUJkxvENhTtVkDo7JUfqJkvcFX40K3OLesTIr3OpEx5I344yOfHOQXWUZCe4l2+tdqKYIwkvjzsB31c9XgINR4kM+ps5chvRrvZ7Jhvxe3Q5sF0FnvehO/A5skufmMqQmQ==');
INSERT INTO "feed" VALUES(29,'shop',25,1798172043190,'a67f4db2.gTvxcYqi15dVuBZeAanjxiT5QEKvWgO+DydTOGxsboQElI7Rwbdlk95gk+xxfopzX8jfETJqlR+ngmpObr7WCYCA69Z8H6ZR/vXyTtdrp8eA3gPZ8JKbKzdUFIxF2KSj9ByCjuoEWK08aNrpRFFHjypAncL9r5lnOMy9bL7PakI66VASV8W1tjM59pltZlI8o4uLmgaqaVTGm8o94FIFrS0o/w9/Bnz5p6iWjDolbZIgY4KlMwhsbTxA55T0WM+Ow2UR/n28eHUKQLwI1BHcNGo1vTHkQMBACw/NVs3MpSFhCxSpFQgSHr7bdvGdrkEGsSCsQpnr2l+j3c4vgA4tm/gZ96pLGbdhV+iZFnLhFy3kRF/XEFsw6yKjTfQUeNwxDiuMxDzWA6B5tOaawXwcHy74KcsYdywxGq6ORT85LETr8lcaEpucIQ01VZz1JUjZKzouFi5s/uB6Mxukismd9bwhARm06fMEBDPPWp3NkImR0nZ0Lpg3zV1agGSO52qZwxoxAvrZg10mTG6g4PCCI2gg6IMRxyKRrFkqOAidfWeNEeYZG+/MtcyT/W5RqxXxDJHCeHqtYfoigLJKzR5cmrhpCJauvbPsdfH/G28N9/cR0v1e+ZmX0tz2CxRK4pL6nZjr8HNzyM0=');
INSERT INTO "feed" VALUES(30,'shop',26,1798172043190,'a67f4db2.44aTFsHsGFXjuQplXfl9Zj6QkG2PwuPye30U2jhK8TfHhKxWnSkQ5ujgJV/jdkAEcPt9AmZpx5FZJJZPySRUd/mAggdeCzBGKA+qhykMM7pVRFeK245VCo00YloZEBUw6ZTpSd4peFh6OYChKxeQYsdCGKG/Wkmr7qdeIKyUsGCign4iIPMlQhuxxX2svrXRmyvQVDOS5WqCKIRenWfoyRatEfCAw20kKlF9fbEgsnfkGNUa/YT6XpmzB7KW+D2WinFgss9jM3tHR6+ngUB4WXv95j0Z00MDvpklUsTMP1snKAnF35qE7NDP2pIzHcaRIvItGh2I9wnWPn34UvjLMppOOpfo3xFxXe6kLr/nOmbkpK47rDbihgb9+Ug9ZPT28VfQTxsId49Q9dtLmeYvVB1TXHnYgQlSfm3VUTuSjvmuHzJqxYJdEQaDf0BV4AKHFvle5WeG6Hj+fZ5Pw3nsbgzKXWjwdk4sWny2glAJp/+B6qKq1ZH8UcLvxdtrGi2s7BS9JClyObJShWEa1QwecJj9QAslJmUMH7mmO+eMUQwLOm7b/LzxJ6NnjSu2TPK1VRqWa+bO+hh82lhDbtPyD8z2y7MMUSn0sBFGPEl/dj1WMKGvT7mjbqfa5iyPrTO184LimrxJ');
INSERT INTO "feed" VALUES(31,'shop',27,1798172043241,'a67f4db2.lhZ940Vl10flS4q1X3QrCeVbg6lzDCXRyNXNrM6iWFtxzgJywqX4WmoBgY7ZUsuEdJ6V4GxgHTsTLz1X1HobYmwzwy563Gn5joEHEJ9oH0LloqIb4mA6NsLGS9AVdUmkgrj8eKjA4ZuoJ+pWFIrsjv5JaYCfq3QaC9NttK3ckYPeUKrutoYAsd3PMYCdLNE/pWSZAH5idZnOAddDaWnFaMkfMFW7DMbtRlg/4k2XbEpbpR5XXYKpZk2TM4NXdM4lS880r5QHmjteyr/+rFyUPZaagdUGq94RiaY6zK4re+do/BeuEopBJaDnUZTnoX96o/5ciklQlXyRCkYU7A8fq2ocvMiS9LMHPNrB0q7DcQyHQWejzlLBgtC57u/8GdCRcprdfvyZYuYjl2kwo/45Np7SmGwo436VCaUbZ5P2npbi+hU/yLDwuWIMBieQkdNX8xHbIB0f7dmuWVQR4Kt3vcyGVdvgSDoUIG/ByE8MA9RLe+AhJvryEI95rJp5FxN3xnXlJe+sw3hEw2ceM2+VOCTJZzK3NtZ8RuG/Bhi6uhM7UJFGoIcfrjddoq2nMEUy4NBbJKjp/lqL');
INSERT INTO "feed" VALUES(32,'shop',28,1798172043758,'a67f4db2.3UMZKMpx4gQqwNl2PRdURbGBJOz60qkzY3Iuw5gUUu15/Zg2SF2B725CNellK0Wqb+J6owLSlk/9jCUwWBq5unWHskvhAhCDg9drauDdBIfQVbQjz6fdb9KPQEpeqNPe10uSmblrLwiOdB0ac++yP8JFpXYC4M0mAjCJWYziXJydmi+Y6Za5BZqxgsJ03+pqnwVViN0Je1XEShaYPerI3oRGWbLSoBzB+azqtCqWVxf5p5d0bwikC5ILeawx30BT4/JBnAk41+wIxd8YVfvn0O4PIeDKEdAQULjaOcuZJ9DCurfhkEDx0CAjk9PQrGEeyLBR1o0TFcXm7YIjmks9ze4Kfz7oDqb18XAzF7njNs16d67ykS31jvK2JpYotHdC6pcLyJ/tu0jGEFUw0F7WJ+XTo3WUwzjyT9s=');
INSERT INTO "feed" VALUES(33,'shop',29,1798172043890,'a67f4db2.T7sKXWFueyqqDpmsVcxu3IKYsI4gw2dEv1s3hEcUqt97W7Ygs69nzVqFarc0rclQ1OTl47BfQaMqomJfwjwZxRCWEUfmdYGC9Li3qjp5MiFN9y6lQwmNQlmSoJp5O9VD2ZTE5WCWQp5n/7ZbsKAbV78Giqqguv4PkFjNsahIR7SQ50v1CSabZwrequ1eBHmTWA3xcPRFZx2hStAf4B14ECRwOP3m/onStTtioUh7i6O1ShfhKL7tuSuGgLmki9ZnCcvngUL3IMjbB0wOElCwmkbxzKRMq0XthG3I/SIhUtQtY+rX7KsUEwgfDeAaOcgBXV5Fv7VlrW3rZOGCX4R+YL0jzKUVHR27t1ln4kixYu/5bxDglR29Y2xuSO/x4w10/lvMiDkKIoKOKtkq6en5zIQLO9/M9p1hRxfLlnHj5PQX3QlviXqJJWfw9GvwRcNH2CDsaR6wNRGxNpaf1TVzWG8PwJzvz+IxvBeAggd+UlIpCXNUsw7+1CdOcoEMIc1Y9/b7KaDH3/wHF6nj990=');
INSERT INTO "feed" VALUES(34,'shop',30,1798172043911,'a67f4db2.Svo/v6KeGXt0EYkSTSqQDeSLaHH3rIQwjVVHHDdAS4+yPMypkYeyRNH0RFT5j6Ptssrxh3ly1//QLPeo3DVQ7ERXvS9qDJLexKEePHzTaLVJgswX5U5TyckvIm/gWP/v+dc6IkLPIdEitn83BR5TzsAX13aWDTNAddQA414qCvxwHLiJKseBSHkcTey3v1CJtuhOuktOQ2+YVaqs7VT3YbhPbtg5P1/wEY4/WXm4ErSAZpTnQEaidca3FNAcGaH1pfYvcmG+lViIOSGgVX7BfXV7Ga4DvtwTo/W0mUUrlE36Drd/JpIf6OZA0bSFQHgMGTI4RM8W+GGBYO5PhVR2j22CcncJWS90P9l7LKKjBLDdk+BLcC9C0ONd36cDPjVQyQ4Aq00LJE9cH1H0MBjpJeXqLVsOtnmznOPD4w==');
INSERT INTO "feed" VALUES(35,'shop',NULL,1798172047790,'a67f4db2.N6lzeu+/cOXZs1YvJ5huJfo4NnyCFVj5pvfujzX3ORlmmAMd6K5qVMxWLEkprGkwxyvLpHJ/gYjoLoR22CV5Po1PJKk5M+qZgilJVT2Fm78duE1vsxnQBQKt4MHmivGA/FLtasOqjMTq72iFkaLyBsl9KUdmdO/lYn7et0dZQEecJJ9wMBJQ/OGsWo+5iAZNKwFWR2CWZHb8iJ1SYdKb9BqIYuAsMv9flgcXKjFjEncKxCsnoHVpzSXjtlTqunsn8FpKsia8O/Nvv11JYVpaOGl8ReebXvrfSmKGKlm5DSKLZItRKQSRWBm8MIEuKks/bo/V+6CXj+LRgA4t/2zhS/aANUCJgNIxMQf9ZM8K+V4vQGEw0i7AE5cSuEtkDS/YR7sszdQt5I/oTNkSaRnmDB9AqSLwEw==');
INSERT INTO "feed" VALUES(36,'shop',NULL,1798172047938,'a67f4db2.L/MkxOIe4Cfv+92odByh26jdC2pZxoVnMDU6tLFuXzVJfA6ZWWqWmK9zGPNFr5jh+huvWhrQAsunLt6s9n5uJl/qubr3gnPbx7SiZ7k3tB5rfvoiBzSDXa2al/DDMzNyzoIC3U/p24c1l8WrttxeURAawBNlz7zTirhtqDvb+LvNrJw6ZomqrMlzfqx1ZPlE6D6zw+HdjyXN5mHPAmBiQa6sMFFupNtGY8qemVQ2X/XufDYZ0eJ2fjXhU7jyyJjiEMljYdgJB79V2kIdB0vGShBn2y95tHMmRw6m+6GoBqOtcfRM8dj+QOqATvmObFD6O6LN6ZuSOVd31i8Aiz6KSjRw2GsxDsVJx8q+eMmITMZMwhinLYjVqPjw8EtZAtGlsRTL8nUVZ+07+AzfdwrN9GqqyWF7kVC8v2kDl71mRzF8Gfpsc93hFo4orAUVB1CD7KrX8eMbkzqWxqadikZ5DG6LAi+ByOU6+36Xt9a/2es8xrgfZ+djpPeMOj3/oJgk1cM=');
INSERT INTO "feed" VALUES(37,'shop',NULL,1798172047979,'a67f4db2.qXX2Tfx9TmCoFrrv4jDYGVpaGT5tT9HwC8gn5SVBd+ztPNdHXh5jjrbLgr6A2yFOgXKdYCoeezTyylmjU1TwDr5Ziht8GXFDvt28BNE15sGmz0/k+oCBAtNMlBBLjyrB5JnFPGmoaP9yCVwpDsJShZDFcPWkz7zMpT4shTqNX6YH+FbyAQxZshJwZPgVw68jk2AXF7GMAf12AOXP0/zHzMk1n+3wDB9qZ+d+I+qx14w9kGTYNk+wnYXLEwzFV56eiAU0yy5LE9jX3KM39ZRgPybhPx8H5/JM5VUcSvJ1YNxtjBIG1M5Vq+vTlhiz3BLgiQy0qaLQL+mMelIeYtN+qnpwVflD5hpUcnZanpkjVB+Pe5cTCbbIAUftWAPNWQLWxH7u79bqJvTID4fAKyy5+K2e2bRNt0fbejeyGHRmEf/oydMzAvJHyQI4hrNq');
INSERT INTO "feed" VALUES(38,'shop',NULL,1798172048004,'a67f4db2.u2CMs6px/1i+YKfpKnoG/6/sJk9N3LCJeroWNAQSOluHsnKgPbKD/td36ixBcsVDKRMSBINDmgnmYni3xzLj7vm3Kh28F5RC3GCbztt6jKb7BATWr61qyL60AkL96mCjiGLI1VOE6hrxNecAgObfZIHbvp1cyWnU2xFc+UmKBFRucq9kbyojMnkgiaJIrdEV2zoBv7x+BR9EwGEfCUmA05tzoKVMLkv0QWpTkqtEo7DW1gCCa4ehP/IXsgFFEr6rJbuQBs54YDRkCbKI/4Wy9qEEMROuLiIjUghd439vcuauKBXldXFOvjnfUo6vO6aRXx6N+fd/yVzPqyc2cdLcOIFLqHsCPV4fpJkL9nEmkViaTy2aaRb23UKp8Vr5eTLllDQWCcmFscJ8qgiz9et+fQgCxMj47qZbhYOE45etnpFYpxSRqvMIl3Hft7/MxLTYZ2J/n+gokDXl2+PCFmy+iWBSLk+RHnix2qd8SGoTymrYCiJ+pwQCn+rfCxdYwyPu1KsMK4KkJjw=');
INSERT INTO "feed" VALUES(39,'shop',NULL,1798172048061,'a67f4db2.tpEOOPK7qPFhSRuHZm+rSI+MriqIkzT7mHGrdXxLxTgEVfg0ZqLiwtxr6tNS4Rj18poZ8BAaWiA4IeGKooSPDvUYjj3VGqp073wMVj+U6lEJ7NwikFhCH50ztByRuODGfJOQhAF/WCyacaGfFHyoox9lVgVo39PcrE1YEuYDDF7vBjaRJEZ06oulLEOkeRrhxfAMxwcIIUGojLi6rgyS7E5VSR1eIfQ+1U/uNJPSTPByWem+nSsqoCUC5JGt1yO02czufbVEeEkXQ2E8CyVHGIXUkEskRALBdo78ryDW33MAzZHoVqPgOgnjcWsWDFZvVkCd/OAyd/tV+kv9AGv5F2x57BIhlksJmUa9uvsefbFSdxbbJICMrAeprf05Oo+hYgQqKQTWuL6m4d3Lm7NYjGX2ukodhS4BId9PWAF0paLPlh89x9tTh96XI9vZjYdavYcWf1r6PHq2iupTZRFNmKVpW+YX+tynYAaD3zzaeDrUoPr9GKe/iLiLkc8Ds79bKuDee4z5HbIEdOve499AlvUWxyclNwxhVH+H8g9wuTh7Cnr2o26IPnJ03/6eHkqN+NcEJSnt2TBLR5sbzoYfSCH8OfdEIQRjXRG6xXhWLUmBVhmPg46wBt7M5V2dLMXk3/Lo');
INSERT INTO "feed" VALUES(40,'shop',NULL,1798172048061,'a67f4db2.8LIfCc5Q+ZbETJRJ7NmOJBRUZ/x67I/FdOAOwqq4l1Si87UrMxnXAOjqb8NH7sIBluWNQasad6JqnlqQsPiQ57lh3fx43rl9VuXgXzyYttsqBajC2RXpl9gLRyqcQg5kkPlLfhel9XG6nke6bj0w9OieDkZGw1dQzc0bAu3XPccTga53vAPIHTXPZVKcgTTlrDg5cX3y3M4+NchBjytZ/sJ9yO90O6Gd8Nj43sLSJsPr/d9U467L/+1RJiCHziypOqmU37cap1671UpwcBPhNTePB3dKybjg3I6m6xC91I0ecWzHNy7Bx/JayU4OW8oYrHB3iZlKCQ5sebKC2yA8MWACMyJlUtIjBh1E2mr1L67IICNIqN8zPEdlUWLXfi/J7hH+5Bvd/0t/VTJkaY0nTgqxh5g6Obq/8d9A7gLTr3VxpY9RO7jVdA+3p1OGq9b52gJgRNJ9e6ODi8AUoKq8vtdvcdzRxmwJo0G+4PZXuzTSyuhcBALdKXURXDMvfTPU9XYg/AjzBfysar/E2qFZWujm8P5z16hznoApfxHck8CyLTgyRTd/NE8mDCgMOp23ti0ciYANEaaQrC//a3iL9TdUx2ShpaQLDRcQ9HG5r1N4OnmMsjDFuzrt78PG/m99Cg==');
INSERT INTO "feed" VALUES(41,'shop',NULL,1798172048652,'a67f4db2.D69saPZnlyvOd9N1/rvrFugRN7CV235SvCbfGAnbWRY8KZF5k+3PiURwtNYs+oSj7goVeg4QQGKubk1bYdNKsqfukeE9VN2utVqG/oooKN2WPjIh38Bbgt/1A3jinulMjH+hg1TGJbJWABWGNkwgR3on2J4qkYW17Wi32y/Jgeozfln1BQ6iluqRHg7PvSWYCwwLZQ2h+p8LHVoVN1a0l+wgv8S+f+Anh+WpEFpALIpGTpdZb7yIxDPhO6VcoVMaNTPmyX6XSu3t/coFePsFsWRgG2aT8NkzS6JmL2prEWSpM38sUVl+DWKBVVtZs1pqezzn9EGnKFMtKQDCRLxla+P7zpL1oi6iWpsFubL161uR8dcNzSvgUBf3SQbiSqHvXgmS6qm/aML7e1eBTo0TVQn6eL5HBE3mTEH0I+I=');
INSERT INTO "feed" VALUES(42,'shop',NULL,1798172048725,'a67f4db2.IHGHtrqhiqUhV7iC0GIt2R8FEuZAOg/qofVPLHg5Ioet9/WW9vJXesRrRVLSpaKbs0lf7JKE8ek1OgvdTBwX3xxgv3dUUGn3gU4U6ZsF4RMMLR4F1Z/0MASNU+iV/3qmhD4wR8hYtrxUU2ve+lI8JoYObgLWW2DHHC5CdDdnnA1JHEao14GPPkvG12vedpS1wpVs5onSo/vGPxRPo34hjJwOJ3jk5dKSEt3lg6JZk0pVJs5TIKuCtjeujC8HQ0l+voU8/8ZQ7ah2SVN/dNok1IFqOyzCGVXhhI6XptXHs1rMu8le4YjoIFvQM2d5A7IGIiJWZPXh+eWtvIHfnRjT/2iNKygC9whVDztMm3npm6a6EO+GtGdvZLHG1dYYY2IKbXDFF0L9vh3vP8dcRZzWvUPuZaDAouEwxcLnjC1w');
INSERT INTO "feed" VALUES(43,'shop',NULL,1798172048829,'a67f4db2.ukliCSNCy3zqHlqikeltGfLTKn9WOOYBsa6wyLKmXjH9DERtD+MwczGbErHGIjBZ7qYYouR65f7jDoHdk8C8CK81Txoqx+U7TWsVHpKYeRIF3WLS1pF9RQubBi+qR72pB2AZrCFnUIFaGFhpOJ9yZBfdEJxCfXv2n3lq7lqD61jZ0UPCfeVQJ/k0Fv7vrMV4mK0m2Ug2xJqi46im2iDaf74Hlm1gOfuisezh4eABFDZX9lrXbcnexGch0jb8KqsgBKrrmhBocrG9JOExG6OBvYeVnYdJS6yjf+YjJUm/DGgi2b1hPTFDWRF7n/T+qS81bqd7lKDVb6zSx/EaW2s56TShqXWyuD58nDXRwCVdsD/d3r5QddUw8KZs2dvFyY96KmAFb8LGuHE0IDInjn18bIZGHju84tiSFe6deJWNZQg=');
INSERT INTO "feed" VALUES(44,'shop',NULL,1798172049017,'a67f4db2./jfuuDLnhxHQD5+jV3f1GRt/M56T1Jj9vQYCuE1gxTC2JS6bwcWVD/AQNaJois9afm3QfUWDTBox9TAcvBzT8x+aWMfFYkBKoAvj7xGk5caNVp4CVKxr0RTmYkUxA7CUwFL1UOyrorr4bPwx6XrRtO6VldmLBOywLgqG45tAm1qkJ2pC+F5Zwi4OX+rVrhhglGQAvsahqNV1iXXVfz/rZy90/0AQOc7FAP/5DIySJtmEJnB7h/z5+XuqLQSbQZ2W6Vaa5vU6GuviBA1nTpXLx3jC5iQadkd4Sw+YYXLDjTgOai79bHAqRKzDEMoa2yzlm47ek0absMb4J4P7CKS65Wv7vs1Yvu0O5KLPX8uGjzu7B/DYzt1l1XPKPnXGzqadfc4hnD7W3nvgopYD/1NmEE6ceNCU3hkXNeeo');
INSERT INTO "feed" VALUES(45,'shop',NULL,1798172049233,'a67f4db2.f6ZG4KAW1D4N0uNhgHVMV0qm4BHigsnwByezqDk0eR2im4UUX4npcFJpcUTI+UjCA3LVtkQRv5f34cYW7LBxwewF+Wl21Q+67X5NMTT5Z6zfsYCcX0gxbOebI0xpf2rrg0izXicjR9lmmkyuf29gZVGcZbd9g4IqUZyxg7vSOylOxiiAKU1KRWwC5RtMNRaZpR46eg94D7Db9AP/QsSsK1UsZwsOURpE378QYsj0M3IMipXj/JO9YB9d/0shNp13baODUd464qkRO9KCuUPN/FTW2pzrMg17OwWDLke45ILhlxsgcvdjFvvXOfiXqU8BlfTPDcv2v1Iq5TuXTFryOIK55p2elhVGJP8ebyAZhEHDkArTeMnTuUOHZigHWjPo3KPH3JBxY4AHIssl2RWvXiTa+q83LEi/eRZpu8eMkfKwnoyMxZ3h7Bz740frRIgu+8m+O+qIKLzT17NBsZ1ii3zr78eCXm2DsPZYMithPMgJ0fFiRQiZ0pd8m4wm8cAMwV8UTzOasQ==');
INSERT INTO "feed" VALUES(46,'shop',NULL,1798172049305,'a67f4db2.VZtmgG/bYAd6YQgmh4mIX++Maao9Fz07XZ7PY/tQLzZqgztYIy5zKUpm003SKphn+ekhTmLs0Y4PiVoPjSmIpj0vpIuaBPrIZFQaK5x0TP1/UmHj5XMTF84XDkFbSRik9oE2naNAIiMaqOUXKljWvixAKUADVQiTl/nPhqEk2CKF2RNh2qxpxVWkuPdK4P+GpJL+/uCg8A9h7zFNSTOOOQFknqDjxpJjSO7Ga88luZN6kABK0LijC/znI6wwGqpCGgSKvLFM6LnHIdEOsXNrGvL2Oe9NRpji3+FpmbAIL//GA8vIALu5A7EMegpZZsbGcvJ1hxjq3EPxD0UO1h8qdArxGOyUG9rxzM87xs4FrGWGeQnBJYSxXv1+uROHymGBrsGRtcnQKxuZkGDbkVXLxxdyni08pgH7Eg==');
INSERT INTO "feed" VALUES(47,'shop',NULL,1798172049456,'a67f4db2.37hpkzaj44eUt6DVBoHFs0BTh5YeC5Vl3ea+yLXvYVy1I6Qyt+8YVYW/aqCdJvtTyIgrPRmEQA3hxojFjThcmSBPLKZCe335qWDgo4gijTdNJTRVcKXuJV2f3323wKfNqxzJxdCfzPd+8cwaKngy9uUfkEEnGvF2C3nP4awpFYbqsbBKxYznNPLnAn17zprtz3X13RBwSaATbYOVChoTneXS5rbwdkHggTkV1BFOQ6z/fXMgjeZ4ySOFLb4n2k4hnHzxF29dyUve88ve89X0Y1J0IaA7J0usCbJkFELteh4sQ5wk079bmXdyel/PZiY+WAvGoUqCfzXJ39gV077PM+z94QUq3aJ+9Xew1otFi0YGJ9xbFPauUzn9c7Ehl1XfFdNBvPz/TznBbDRbwSTZvrvCWhn+ESeBBlreyeiWyQ==');
INSERT INTO "feed" VALUES(48,'shop',NULL,1798172049589,'a67f4db2.N4t94DshWJr26HRFVPdLhTTmIvynjuzU1nAa9syKqPihYaSwPwD2fh7rjr9QTwzBnSqRkLPblonjJpdJNLTSVUAx6SDaUBlV4LxotskciGd4FCkhTUQxnbIwK+Dc9iaLJKY8UmC21myRs0LyrU8/yvgf6DMIczAiiwi46kJ7TfPbHMM7uQ4CjCCly1DgegoBIxPY+Ao9gBcj2zptHVyC/ihCAJKeSFoBlGdspa+Ie6udezDaMteDW4a+8tJHA8VzLS/QBOkW50QeLQtZnRrJ4nP2ZIecckc/PFfMIDpIvj384cLJGl8YEHESilUtrQJdYB87kBWJ5v2rP2U5v5wSs8dlxHFs4mjkEiSD9XWN3m7VJde1Luft8TGKh0NVFuqZmXqLdC5uFwwsC9gkPSufeJeYVx/iH8CMVjD8J7Pi83oHZiGE5cJHNz80bdxrZSwidz4+zJj3vh/KEV248k5Qyh6ZgouGI8FrHuIbf8gAvNTUVIQ4TiX9Ml8efLlF2DSe8Rx3C+gckeY0HUw=');
INSERT INTO "feed" VALUES(49,'shop',NULL,1798172049616,'a67f4db2.IJN3ocTPh4fM+Y1qvwMIK8KyslYQgYGcYRtgp5E4BA1lP4d3KszLL6mJS7h+EKI2JBh9hylreraCXNSckEeqdF71If58ZgGWL8+Jwc4vQHwYop4PIHvAUgKT2kdMZGdVJblRBlQ7AtRBv9I3UZxqEuiij2mLdwWzLIfTtC/P+IXAVc6Jf1FXqvd/mkNr80mQkINtVuzaO5F3wHY2vka8aOace4ADtxe4ALd2M2ZU6TIjIwWY1PMIGdS4R1Irwwt8ojIXkwzzRyviSN8ov1auqkxSgzaXJo2y5YxPk8tp0MzBAy2vaXy8Ra39d9aGO4tL2eDiVG3MOpdixMjvy/jL0LkLNEyyxRhZxIzok9vnuLicN7CBTh3ugSXORhtZbMR4Nu6jFGSMXW8tUvbi0xgdoGlOskw5YWnPCj4nD4HlUOXBdcAiBSSVdV7RA6mOx8zu/RAZmyV9');
INSERT INTO "feed" VALUES(50,'shop',NULL,1798172049635,'a67f4db2.LGDgQgJhwhxSU5nnF9a+lZzXYc52ezMv8iHPVxm7P85H1nJfqF03Skal2lmohKN1npwbW7jM38JcTSTlWv26CFHDqsxHqn5zMdHVgcFyBjR6Z1wpHzTEKHUN0BlRxvjDvsnLectFpOHuyI8zK+Mw4rcJ2uy1jKULSraUEL4u8GBXYVB594t5oCg+I/MrPPLJTX39KsHPTSGaCp+teTx8PLPHm0Pd/foAuAA9F6UVgEdEV+vkfv4gz8t3LRDbMAl10QDpDvn48BYCyRhTNWPFtUgVMyrJXtRjnZKrZhGeZ/TpK3IC9NyQWdoh+N3rEUQF81yU921lPENuShB2RU9t2v8/2X0nSweiwWmf5wRFhh5+Rpk68bq7kEMg9WWOIUN+KYrjXU7m3mOvQgKlJrSocdCohE7LApprYDz3aUWrTcfyHQXaHhqr5ZfmvsLRg9PKDbY1eaefRD1xI37ctamd5IFPbThXm3WnqdwodlGcM5TWEmwO6DKN+N6ub6ZWTQyI19pau1Uq2ThFF9GHLT+8IzU=');
INSERT INTO "feed" VALUES(51,'shop',NULL,1798172049682,'a67f4db2.eJJCksLWwxK0yEdzzDjS7qn0GpXkfJDevONNcfwWmBsMYTLKDI9ZTWkW4OkBr6nTZwn02tEihhP22jzG5VnA3MocTDTNVYbMkLSzkF5G9D6zVrSIN2WLxrScf6ON+vPqIrjBzQFCZrATgVZg0EW7KQPOO8yOEnZmG89/t1G1BAEJJ2UepF4BhGK41sy4dBHZfSToHE9rLLQ5HunTA1zhR5kJsoXKm/k+ikXfOnp7AyA8ioTQbO3sTLmNvulaExN9PeaMMzMytkTM29WokUuuJD/K1bc1+bMUf+ivvT7M7MM4LCjVmBjHYFPJI3A0IAMq9OmLo3PxRCJGPuSTeaSTUoGGxeCCKyhlqtrz2v82BxjTjrse+NmdXfdQfO2Pc0iiscH3HXlr1Clft3S8WJLh0XBYwcWw4nntbQZ9LBi2QSGdzlzAJteJ2GPaX7vqBgWDgvLBSIRv13CHaclU+xPJU90y2fLX0NK11c2mNJ01T/9cRL1J5ocFDJJJ2atIFBanb+IbvWhx6UHNnomWWQiR72RIznzC6dmRiO12E0ByR8mYYil1BjVoqoSrdP5n/6JPBWm1t1nA9rB2P0pzhhSvuUHwmq3JMso9mM2Fq0dyMTc8vEPb9bgRF6Q9koPipx/JmYd2x2rXRuYtqy4j');
INSERT INTO "feed" VALUES(52,'shop',NULL,1798172049682,'a67f4db2.+0RhZ6XrKH4s5K8z26uqHLfYu/XBNOjYkY/2MG2Rp8RTHwoSC5/wpCfGVL8scvtkuYS2Q+zUz+wuT/Lma7whVphKPBeE3cje13eVUdNz9MKuwStiHjPgPASHDeNeMOJizTRBNgPvQ6obBJlmcvRcuZLgVPwz/iNTiAiESfJj/p+9zeoKmAQzfNaBCtOHIWdkc8eBSOtK8DJd+qm/lP4rox6w6Dys7PPMvWX8rS9dfNusW9R/WMNH9vGbn9DOPwKoF6jBwnVEXKf9NdQAsk5Cpw2nHHuI/m8TKdZtxVmm84DC/kda3vz2mFpOR/S5LpNgChdxtrOtWKuLmknxdwZ4Cdn9SH5QLvmlArxfqe85teBkxjJ/dL2q/X61fW6Scu+KkCClBPSkzpzJHbMCEVuFm6JZcw20BF9ZUCtEd1upQaRaEU8NRt9Ww1s3o7f3xM4A0b+s7EItbS8i4oH+I891Gl0C1fhxCHmff0E+yVVdPO1/Ig3bf2QaMZsl7VDCP+4a0xm7HGEJKXWExj/qUal4f0VU1zwUn/c3r6zZju5FXCYA5gjkuCWrF+ENMKMVyOGDrNfvB42XlkEE9keWp1g7hIQds6I4otUmbn+jB7LDRe2ROoSzSQAu2+mdAD8v3MfRRXbMGB/4Ml3hbw==');
INSERT INTO "feed" VALUES(53,'shop',NULL,1798172049829,'a67f4db2.peLGfuqXomEI4gly0ZSBOZ6L3sZSHaVkPbLEobWTdw4VLz3MXopodocQHUioljDksR+vJ1T8xwhWU3bR0pM9JCWD62iMiwXvAS9dromrdlZiCgs0hu3aU33FaUIWCo3Dg7W8jvU0RxRBYybYD1vJKUQKDTVhiOBrqEfWZkrBZnjUPiB0X706+Mzlsq1qD++bWj3tnUeGN9LuXD0Q6Yz7XSTh9OdfTmUiHodyMl2ikVIpEzaetxjYpr/suU7MlOWIAyU39lp8m+YY4hf7I3iipj/gF5qmQKEB31RE7Y6Prn9s5Ldf0ofVdFshaWb6LKrP/wvT+K3wqU+CIPQnVBo/PDwWijqPe33DJBEzcWRDm9GQnLjZpSRTYxsNNcrCcy2CwIJdZ8JxfF9tA5aXKQEt1wBtHl8Ra5fmSM3y');
INSERT INTO "feed" VALUES(54,'shop',NULL,1798172050010,'a67f4db2.TbWF4qaIkgsYT/Gelx9AyXopCKFvpS3geGmbQt7rNu5OOlxM4IbnnP2rnZef6SmlZclsqeCfsZ0EKSLJZIliLdKqNAvaV56dHfJ4uuW5csnHQrTO9oSHJC1M9LZnZb5av0z4cSLUgt4E3LXrw8pl1JXRZJq6VlOzjb60k/wnsGkdzYjtzHnGrWo5JYtLEhAbElAhuNUn21wkwmunzCOtwuU5+AL6gXCJowpOElO6zQj1tg0Ml6G8GdNmFGbpiNHBVCPrMNahmW/mTp+f4sF/NrX7WSg4q37jbQhhYy84+2anDjHQANfofOdTS8XaCLS1r44VX46M2IS3YhDryDA55Q3icSLSbzTb8N+D3J+Bj4FSZ2ChMY1+/IDwpS71ip28ac2+hHZUsI31dbqz2cX7VoHGf6ic/3vo+G93iqAE/JWJaHdN1KXJrYRitqVaMPhqKMMIYRHk5OZb36B7POVEUiXtWHTMklX964Yhsxr1g+N73cD8VxUTGyGjSESBXy0LGYTXyQiocA==');
INSERT INTO "feed" VALUES(55,'shop',NULL,1798172050054,'a67f4db2./YF0LwF8vW5GO4YWZw+WeuwOEgSZNKF96PJJiR2zgymJMDWkm7zKka6L/LRWYQ883/lRTUIuyN/O0hb8Frhya7g/YN0Cc0g/RfXBAkWCmJep03HfL4byiE1Z0irw8voVXWsheqziYtgTFb9iFfsCcvsaFJfP2dHt9FgDWB4AOTbfR9q640DiTuRnPEyXxQfyKavmSz83xy829+jkvVtAuBUpQfSpwbuvSww0jFNSTeQE9olJkmXu1AmjMnvIMa9O8Iew1qStIou7+WoGR0ScZWJoB8UT0NWGdO2qlkCaMDL5wIQw9LSmBzEy0tzuFihEmG6yyC1DT6z9+xLyJwwAIpiEW08DJJgBCwsrudk6adqDRIxixBvM5gsbJYNcStWMl0VC7RXe6Ns4wVA+0Vue0goGyXcOjbFNaE6wd+ehQ0sO9U/mY4OMJnWky0IUuXvDt5Y=');
INSERT INTO "feed" VALUES(56,'shop',NULL,1798172050084,'a67f4db2.WlkamsHrXQffJSldhtQ7MiFaf75oyGepq0K6RADFgQqS4HaFt9M1RJoMuPdqIJMJA6hjzpQ2fp1v+zD5JQhZVUGhFKSHv7L+GV58LTtOK6yQO0EZjT4aBIEmxFD6596H2MGBM/QIPSlW+vOrFno9XUr+28Dq/mHI1DcjqsqN8S+JCAAUBBIF9yFGEgcL0R5b1mIfHdO9qxhrB5s3u5wX0q/pNrd4dktZtu4tTiuDuy+Avs3eX9QP9ovStwJTwgt/L6CAn4UFqbmUJcF6tf8v5fsdt6CjXci4ZwImwvxnKmQ/4u29bOyG+QFrq1JmANu/IfCewotbvPxslNK2o/mUMegVvpLKTovgIu6s6a1eiCh4gC+CzL8QxlUpNmcbD+iwzdk7GXH0BbWNXw/RFf/QlWVYAZ4tMFbn2zFyUPWJMp78PY1czHFC/dwLu/QwWqYSE8WFV+CMARpkGl8o/1tgAeD8aoPERIG+Umg3YpNY7uxHt86esJM+z7icubfuDBFiBBN8xJTr4mqawMfY8A==');
INSERT INTO "feed" VALUES(57,'shop',NULL,1798172050145,'a67f4db2.iYgReefNYu8a0uArdAXm+FhzpeQfTsT/BBr+jKNOXmcV72TZe7HMP6CTUgEATcxTDWLDqZnpUJCrP15UwwbtnMqhpcb9o1QKGmAAK4qw9/dFcah4V1aSUbEGsBLe8w1I3lBf/v+ekkYpcnk4r8AidH6+nbpBmVbBrLXcfbrtnVyZKoaaXa71AumPsVNzMfIbb20YUXDuO8iSD96nCFMzDtxvRavhGOHh8qNZBEluZ2HlNkBMF2s6jsxOF6a6oFtcMWP1AlaQkwc06TONcbCNffN0VS2aXG2MM3icniOWnK4xs61YXs/y2EC4x7jCDbEWxEHZCVLx/bWu/82Z42+MDFwiYsD/W3lygEfnrQwPnK1GUS0Ky4KET/UdY3TpYyeEaRR2XNWi6pARNLNnTkToXbYULSgPQRXJLv5c2P3r1xzTMeJlx8ruyFkozR0WLCLbJrYN46DPEGkn/I5WzoiNzgwJLMpR/4ETVl/Xe/mJeokxqEHG7cPJFYmctJVifgs0iIpxUogvru/KCn88ohkBTaVTmtZMHNIuLAAfgpJnprnJSAZ3Od+on9Zpk4pOPpfSnTXrXCtoEOagftlFG38LV0KFAm1/dk1rpL06ZIj1z2ibuR14/zoMxjJLtPTYbL17BFCuPIoT5oM=');
INSERT INTO "feed" VALUES(58,'shop',NULL,1798172050145,'a67f4db2.FNdafV4QVdDQ9n2nUS5HFbn0Cy6kFBywZEAa+dF/BOI1pjRbb0FEyRU4nsxNt5W/q7vl1a1ZbTHoW5HgdzPSrMk/Nny197Ip/Yuuy2c63vocck+1s4BNFaMU3Av8pFDAJzrYsm8A9eLIFNKgHSdLFBl/u7yw1aTiCU7zDfbo9oRRrx6WwepyauZPr7EvMbwK15oso72ixa+/470e5xnG1kJ5IH6Gh1Efs5uAittCuyLZXyZDGRjr1wxTS3X/548wq4dC8QlX6AirAZGuaKnzeDIpC0JCmKovkSQ/9veezfLr27w5FUh+MKu5n+3Qzj+9OqLsoGo6pCj380U4sU2j1t12o+a9uNyvcGk8ie23Fc6tJUwsuwxyTbrkoCi/lj4r/AH1iukRMyR7DosJYP+GuajjIXVI2voetJLTgT17qLfq/8sB62j6rbFPMPyUpRNG2mr1BlcmayGptiClC0uOZH+Eb4wLmKVo5WYLikB58cWPyrDKcT5Ahoz6vIHbgVDS/jN4Hh7wgtWkbBO7wjVWb7gABgR/Yh7cdIRVGFjutshHdF7E33KiCVtFuxCSJIuN3hU1hlj7//3WZnKMJ4pJayJzSl8RkJ9diQYmhOuV6uvQ1bM7L1H4bPH0Gzyc0hmQw6hKmtuR');
INSERT INTO "feed" VALUES(59,'shop',NULL,1798172050206,'a67f4db2.X+Cidt/BWPo4sBTIbEzGkOaw4f/Owvx4UBUJq/Ty+o7DFDjiQRSYQcR5nh3Wj4Gq/J8PnorehmKx5OrOu1SgJXGfbK0R42ua0iHLn6wt0ITvWp1A2N0IHn7Z00fVOwmEZsLlkZrnIGETEdYe/LOVJmc8EqdzNfPpArqvYMF1aob9dsRk3FcJE2eErryuilMS9f15X3qtoh6dBk1ZCa7ONILTqSgmyOoJgR6Psexiwr4JXRpe30oH+cD1QyG61M9maGoUinjB4rHTp/YM36YyLwhJk2+ZMxcGIaPpQ4sz5z1CgBpggvOTjYeDONGIYD1+ROulw1Nxntj9ai9KwVKhJsYdJNafqnEzWxIiV8bAGJQdVDZWxGwSncrLXatpNDZNn/epZNLrjxzqXJEZ6tRbnAV5xUF9yaujDbAVvExrQhvT3pBbzEBqdphj2UJu/5k=');
INSERT INTO "feed" VALUES(60,'shop',NULL,1798172051190,'a67f4db2.8CU1e25LLaaMkHpwkZ2l9P45eXpZAqszs5FQEvs7CBsQLZjSemvZUmdSRDpZ8ZLA+GWvWUi5rb8bTrf6Kg2Go/cWKZwjIjsGg6mJNGWXqM9/Pi5l326v8zUM0sgGqhysMKSaoGEttgeGDRGXG8f3hIrHTnEonZukQwEfmEB+GtGDmHFKloq7OavNvCd+gtEgQmTd8O6k9z27Mp9BORz635QBjBzMnhM68iHjYTG175H/LQ1eCjB5Mtk8LP+v3M2Cl6B6G3qGX2HLT1C52Bldfm5oHJ/+9jPRhLzaxyJzNvBOYyGi1eqv8m+mAmZBFfe2Ay/T/136BCGussNLUmtdtOwxqMJyGiEBkjOQJVtqQ3e0DX9eMUhic3232/jvC5Xx9Qwd9eBNggMHYCiFUsnnngZIbTRqRXXGYQ==');
INSERT INTO "feed" VALUES(61,'late',NULL,1798172052527,'a67f4db2.w2e4+eODdjy6wXeUXm1m3V9fGqLExs2zBD++oTh79WCA0OffT8d2/rpPQK3p7DxSRod3czkaVxW9FmRLwOK2UwSc5fvM/mG/eQYdPBKYrRp7Y24jd7lvM/BH4kvAS/cgP3d64r5R2ajTDeBb9gfOSSSAYNdfn0h8ysP5c8bJ5IVihehK+ENnVShBJHrDY/iIjbDi/75wjvx04owBcbSeZVUu7YbclwCS+K3Xn50OUftPpLEL1aZzpX4LaX41RpK9c0mBqwXewACRa0ZL8Gs5kjVWUHoTYoBW1yZJh9ZfuakwgtmTgVF0e5XoXD6gMsMbz0Ctar/QlPv+0y3OhgRIl4haihr4lS9bixlCavlL+olqTJTl9rjSRzDco6P2LI3SHGfyPPXagqW+IKz7ZPD7yj+DQnZ8zSzxyvMj0HU=');
INSERT INTO "feed" VALUES(62,'late',NULL,1798172052621,'a67f4db2.VB95jTFGr1DlXXWi6ij5UTcpMaocetmkLW7xKx5zKjRlQEwevLqLIR5neEZdo982JacAuQ0NmoQvXaFuaP1R7VhYYP3oxjp9jsVt4YOQv8a6fBSH4NR0bCsbjoEzBkWOPfOjlj61OXd+RenGC+Wr/vziA4VfHEVAxYWVF3tkoXR+/JjhT69SNYk3LdyMOqvRbmjybf98oJP7xPdvyaB4BI0QQIvz8n+5yVa//7nTGNxx7yE4tGjM6xorXhR5AnbVZAyGG7sJQKIJ8HcTWbfl/Z0j5AATXH9pRih1d6GlNiOdSMAw01GrSRYhpTTOdpW/dfyuCYOoJtdguQXi1Fg3tzWfypuRaMQijPDbHG+SEV8c51VprYgNT/Je/iHEEsZ5sohI3z08Sck3Rw601ytHI+SpMpToFd4sl7vne55/vYwS4QHwiOVaODUB7pRLRhbPZLt8gpGtQdhpMUWYdZorTVnZB8bujjHHh8s6vwVH0nrACFJsRYyXdqsVYJYzrBWI35rNqliVKfuS');
INSERT INTO "feed" VALUES(63,'late',NULL,1798172052642,'a67f4db2.hHy5gpj0mF8g6ZgpGuqvBRlguGYRYK5VxThbSPUKLxip58ldhaamRGRfl6X6SNB1E/j8nizS6OHpclO11JI6fJhyBczuiWnLZy9jkpIu3TDVOZwALk6GRjr0UXZ9cdG20dcfT/fELF1wiIzEOgO44RR0Z0r0li7A2ldiqTQfsNS/hnfxiAE/CjnlPcn9RjFEwuQcCvZcQ2iGGBhO2SbWpNUsUuKsLzLBEPfEnwbLkPSZW0plIyZfdjytL0xun1d5y9YxOPL6fEcX/FnbNaGlAjIIxvZDArmAIjZ+6dpRFjKytviYJ6OS8O1Kk8tGGzKWG0RgoZroCnCTpknJdtYd2E0govBe206kWvsfiNnaK+EMTuFV3O1cvBBSll9qS4NL5HDKhuKFWNcjQfiVQgvwj0PDQ30gSb2hjW+Y5yMayNSLBF21YqlGhOI2+ikzwg87wCGGQA==');
INSERT INTO "feed" VALUES(64,'late',NULL,1798172052658,'a67f4db2.1sRMcVbxZ0kmqm2BegXmc8MJkyh4EVc89vJYNM+IanbngPBZNF2WKrF3rcMfgSuFGHqvY/QjILAc30f07SBhcpFc6Uop5dOK0kF9lKY20xs3cqicfcvBwjSFUtd1LrwVIgQz1qXwh3dTqfXAFMdCys4wZN14E32zS5WiTy5QvU6eUKZSxRLNVhX4sTz/7VhsM6bAjab58n6mEN3QdE0AbzMEiT0xdUY9Sc3BEPqmr3D9ZvGwjUpihOaBrmd/wuYHCtXacOz7+1LItKb40ZayE+1H2od1RlLmETPQZcAqAaTXsRQMmWDibHDmMLZL646/+vmWGlNBODdQZ9nKCnN/Xi31btg/mN7rmJYjc6aIte7mpdpJrmFSGeHvB3hhmFSRc7BOS0KKYAZQrOXR1wnSeMRophmRKyXwsFcvaHWo27r/ctK243yZ3nTdtjGAyv+jahMZgw1PGh4acyCJihHUZmnPWIJoK8U/LltQv08RCqlICICCaevkqASpP+culTZQgrzggDYgVvmZe8zzj7nw');
INSERT INTO "feed" VALUES(65,'late',NULL,1798172052701,'a67f4db2.RuuqNhoAtJEQkpreQr57nN5roQrlEG4R8r2y/MzV++WUtJabzq/c/zTL1AtNIHuLs++LHczEzaCLxoKjaploNzrTYrMWgrR/h5k8UaLxcP8yXugYWzgeRCzTFcNF/mNLtRVYOkr/4YpB+FaFPJyqB3FnQ/fggdKdHe9qQAQh3qP4YrKjyc1ePNNFPaaAmEos+mIlTgzyUW3KYW0Ftdvz9bymlkFoX+vh3Sm5TKFp+lkLODgdVuw3zn7q/1YJJJ81nPb4v0tKzvKOFH9g2Bm4eyUy3VqIO3ApsrGYFlZmlMKF6gLCZtwWHc3qs510Zl8FQnUZtGXGprOnQG9DPnSGSmWdR01sTs7A4u0P1y+DYj1ArLy6IXMFBjjYpqrEiqM1ETy0Aogt6SVIb+vj1YKUXxmXtB/FFoIMx5CiKeQ6Z2++JmXtKxqIwSPW8M+ppWbMCiTBjaNRJxoYWc8ZzRFxYty9/CoP21h++eUDrSMJJFFCqSDLuD1MSwND5ns2w6Z7DQsS6QQNf4TQ9+P7SWZN6WWflEuoAN7EM2HDuDIdX11U9U5bAl8LXb45PkUrA2LOGBVlhsPUrPI2PYlAg6FUVjLUny+8vWU7PDvdWvMv7VOqTMPdIc3ySEumNhAD5AmWBrJgp+L555NrEw==');
INSERT INTO "feed" VALUES(66,'late',NULL,1798172052701,'a67f4db2.ZGpnBf+jgX+z51alfQcp2tbwESaf+7+PmngvYZENYdGpwi9pI4zEEhSH3jYshKZsG2zTs1h7BcQeCTryqkasN19QJr+Kjo6zyFa/QNOd99mnFxtywK9wVM7jE5aBML+f7aHaR1eGRfJVLRY5k7dUVfjYQQpo4CbjyoN/QQsXus2QCPN1ikkNwu8kAYfdG515dT9Ejfa+hrIAPshz44XDwhg00aYt3UC0e421urys+nUPhVK9GuwPqKGkJe9EU7/lA7KZ2GjoSKdgt2sbNq9WG7eTEVUdhLvXUJc45pBYwUifZIifAsvCND3UAxnwvKH1eptqjBa0huQY0sAPBRF2AqtPfKPAgBzX94QkCBCA038hFjq2K2KOUS8gvdp8+968CEFORHnwbJM++iT4LETEJ9e6U3qmjop+cZUfkME4UCQfKOzbQfwvsgiGoVue7rzwcysfxg4UIl8gZHfReWAQpBkeLOGY3wwsr/l3mkLWbYJBy61CtXmuHj2J8yG1AYX6jSxoVsL2LN1qxLR/7RmUY/OTd04HTrICSKU8ERrfx2SaxgTIPexxGUvb+t7sK4uA373NO7EryfXGjxDtm4OuKThWEGf3+M87PGC52ltNIlkd0AXk5U4elqA4mJkiqk9wO7Xr07lSW40=');
INSERT INTO "feed" VALUES(67,'shop',NULL,1798172052874,'a67f4db2.Ey4szEN/6hO8uCMsSllYiI0kNWgpR35BRmBMsPUFm+lU+KD8MudpK4XvA4++LyNmTc+gibvxmwb7hw76mlwjIAW/nHFD2z+nqixFUcj2ZZKZRpgHph5kA0xSeIUersZQVrzyIXqwJCMPmkCRqgGqzFk64Bl0rx/vf9AQkeHM4G9BCqRznM4uZyzOPohyICXCjN9raQyMDpZb6vjov03FwrZDneTH/hSJwbBSv7mohGxBXgQLBoBMsYPLh5Dgr3EBJSrK+TH0vfgo2mbg8lst1ymrnhPF+LM+XNkmTcto0c7W3j4zI7y/cRGyOtsrV1Op7XWJ4535AD8eqOjqMg2g9jEh7Ns5KhrmDapZpLPFyRvsmdFRlrD3YacxiAZPLMlmKyHE1FUlWhNM0vfpowR57DeNMpdgF2vM');
INSERT INTO "feed" VALUES(68,'pushed',NULL,1798172052894,'a67f4db2.V0iatZam+keAmanycTyg0wmPU+xKj/oU+tzJUp1kynfpeiCferxo+f7OLGuyTuUXrYomrm7acTu41OPqQ+CVKmjHrZU+1geSiJ1xNu1uJY9emuTsBrK83NST8Zecs7HAXnrQfhGomRrWlbjm3oRGVyqvIDMkpVa6l1N6lku82s01Jq4jm16mYV5qog5Ab7DP0yU+e9/FnhVko3WCqloBXxTuJ6MYQJkr0m6o95InsEvpSahQMbYfeWKI7JkjmukfZ54Wiztk//R6+EZ1i9TU8JlwasVhahOPqWGmJYs0pVotOdGP+R7lJawcga6SzHQrE6PQ21Ye6oh7O/0/7V08SiHOevZR+m+LOLp7VoNVwsu5eDlqEKjeMGbsm3JUO2kIQ4mVpAi4f+ULdVMi+zdAyxVTos/mYAsTmek=');
INSERT INTO "feed" VALUES(69,'shop',NULL,1798172052941,'a67f4db2.9sL+WwexKZpIL8uiFuqzeFvE/Qgje9vBRB/AD4CtMRxYzV0N64eXQLhN4uJoGTcadpkKqfgO4GN1BiraODfWgGG8IhmCkTp5E/OwU6PvqoWGgCcGMimVvs1z8WW3A7jZztI2BWhMxy0BLBD4oFQEoaPa7uNtvBT3+MzFFWnoUOHLXSMOybsHBmD7aGVAgF8mp42ljEfHqDydfmm7Z+QfSm6p4TOmkR2UrTApw5LmIykv8mExlkZlPlxH+NC9fBhvxDIXc9WbKtKD4pL3PjYhjAcYgUIaKFlYQxxEpDrv4HKv18/uO2CZz9qLQfpjJEKwqifKgUeDKmfhLik1OzinxMJC0gTFR4LOFW4MU6wdZeEP5HKnVgfwm7L8uadjOTrir7GJuVhiBoKgNLfSWfdsLsHlcwZeDxrkRj81xQAC');
CREATE TABLE feed_heads (
    partner_id TEXT PRIMARY KEY NOT NULL,
    last_place BIGINT NOT NULL,
    swept_to BIGINT NOT NULL
);
INSERT INTO "feed_heads" VALUES('shop',30,0);
CREATE TABLE first_passwords (
    name TEXT PRIMARY KEY NOT NULL REFERENCES staff,
    expires_at BIGINT NOT NULL
);
INSERT INTO "first_passwords" VALUES('invited',1798431246912);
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
, order_no TEXT, sealed_token TEXT, secret_hash TEXT, least_cap_fen BIGINT, least_expiry BIGINT, changes_card BOOLEAN NOT NULL DEFAULT FALSE);
INSERT INTO "flows" VALUES('9cec2752cc196bd949f0bf192058828b1a77c702','shop','authorised','fd4c83754ab435a10037620b178be99c','','http://shop.test/app/notify','http://shop.test/app/back','finished',1798173842271,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('26cdb8e3d683f967ea9c8e66e9c37a5d243ee986','shop','closure_requested','c09af7517422c7f88a352fb5bfc2faa9','','http://shop.test/app/notify','http://shop.test/app/back','finished',1798173842593,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('8c5c3782ca250596f11ba9aa05c30725bb08d3a4','shop','suspended','da40c098727b3529a903fede90720e89','','http://shop.test/app/notify','http://shop.test/app/back','finished',1798173843005,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('161796ad5ccf07f9f6416ad0989663fc7d05d1a4','shop','declined','801faa6b3bc7dc4ca3a0f3ecde4cb072','a67f4db2.zxH1bT42jo3o+ckJatwZlN442vk20VIC81vwwUVuDZByri6azphdSBSMeAj+NBFt5AMilOKqB+L99qXRCnsztwxI9GY1MV16Er5+CiWmPWi+JRE+GBc7+mAy/Mv1VX8hIKH8nYYTnNcRlGG/nrh6jidP5VuWnwpSMvGJf32h0HZd6AYnZw==','http://shop.test/app/notify','http://shop.test/app/back','open',1798173843784,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('835afac8a647e2974e5b367a63c9d3d156d5edfd','shop','flow_begun','2af975f30339b0729852be19546be4b8','a67f4db2.IpIDWp0NGR4DtBpv7CLk/MsIRGn/WQphHZ91oTQW9+xdfONWwtyN01kT2/oQK+PUZobZ+86/ksZJkTz/Tqelj1KKvTxJU+EVgbjPo/LuAOlfIFSYA7wr96AJV9vm3RlArKGIrBac+mnd+UAyvBSG9DBmtD6fB3NqbHK+CFybvH8CggQ7NA==','http://shop.test/app/notify','http://shop.test/app/back','open',1798173843925,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('dfdf44e8ab1a6b9c5075f7a973f569c341b4e5c0','shop','held','22ce4c0dd0af7b3b88e991c5cc474b22','','http://shop.test/app/notify','http://shop.test/app/back','finished',1798173847808,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('a95f76c7523311e1599105336dd7ec39676d8e01','shop','half_done','86c02847917febadee803d94335b7cbf','a67f4db2.Rn1R5xmqSdTz2fsxpX0fptwr+bBUhWj66QcSW2FVvJ+Wp/oKd85yEaEVYCKvLhb1Uhfz5MDghSwqNgzqcjRCjLBforbOCD2U66WDQ7jSToJO04HgUTKjIMhRkJxDagUtv4C0xU0KTV7k5Lyi4M8iVP8k1zu2q0ac+CiwedE4gGl8KARLng==','http://shop.test/app/notify','http://shop.test/app/back','open',1798173849045,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('b6e179b3f0bc6292596600b1b35c37fabe12c6da','shop','ordered','cb09e658e419917370da4ecec5ac787a','a67f4db2.E/0+rlzORzFwTtU5w3C/Oj6YKfyd9XvSnf1+JGG9UBN1basLotk73u3W3AurIR4liKswa4gHIsTmy/MFbeelv1DoidaFdtCr/RuMfZJ8+Stga9AluhY+a/4CIWpoyFfAxsov2XfFNbnvpAorqyN55N+aY5zfvpOvhooekAmx5PdNG5tNxA==','http://shop.test/app/notify','http://shop.test/app/back','open',1798173849348,'A-1001','a67f4db2.3KYJdSLeq+yF0xROv8cmFhLex/dY7sqgLBnKWvTzp/nUANXOa6NgnKT8nTYIGeZr4pP101YboVqYx2Vf3JtI4Gwx5qMvLrslXGMzZehU/KDUBg==','8a3382016a41f803f4516ff87c1b37cc364a8ed9',90000000,NULL,0);
INSERT INTO "flows" VALUES('ffebeb3c845f20d80281df26cf82322143ae4d03','shop','changing_card','bd825b2479168b219289ca2e8b575677','','http://shop.test/app/notify','http://shop.test/app/back','finished',1798173849488,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('08ed74e8a3d35b9ecb562b664d240b673703bdff','shop','changing_card','bd825b2479168b219289ca2e8b575677','a67f4db2.N4R4Y6sGzQFtUCjftLA/5fZ0CxqCoqnAWxanob4SB3FEkSln9xGtVUxS1X1OSSGLSps4zXA9haRjCPSTrt4DVEq9gUFPXKC5XMus6S/OurAp3MzJtJQyR/9yiefsl4eOzdoAISyGH8V8krnnBBuEgj7C3Tmyz0Ts4T1K8VLem0N/VhPTFw==','http://shop.test/app/notify','http://shop.test/app/back','open',1798173849725,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,1);
INSERT INTO "flows" VALUES('2968edd54c0fc1a8cc95ed8399232808ff5a5dea','shop','unrevoked','d98cb732aa59977a4c99aa0db56e4ec7','','http://shop.test/app/notify','http://shop.test/app/back','finished',1798173849876,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
INSERT INTO "flows" VALUES('32968858bb1fd0b4a09afd3e398b4c320a50765b','late','unannounced','b7d1c5d242a77dabc1394468fc5566f6','','http://late.test/app/notify','http://late.test/app/back','finished',1798173852547,NULL,NULL,'2647094388a27f60525f641f29994001ae8b4b20',NULL,NULL,0);
INSERT INTO "flows" VALUES('232d3c1c749a21d635b6a5f500f9c25e7a930ef7','shop','bank_pending','a18a978ea6f28d6da09889c85cbbcfa6','a67f4db2.INxMihdvo4o+qVrcW46bAYtIbOEyXE113hxKVqhGlr0nbbzM+n7MpTTYCqlFcDLAQQ/PQFpOCnLOpQFI/LMCnNpOsbAEUmNFs67yHGufaKqMLWS5or3KEMbVMeazQiTfrL5NPJeac27WPpxkFsfa6SpxvppPelQ/W4XQC9BYmRKLJsvwIQ==','http://shop.test/app/notify','http://shop.test/app/back','open',1798173852964,NULL,NULL,'8a3382016a41f803f4516ff87c1b37cc364a8ed9',NULL,NULL,0);
CREATE TABLE former_ties (
    tie_hash TEXT PRIMARY KEY NOT NULL,
    is_closed BOOLEAN NOT NULL
);
INSERT INTO "former_ties" VALUES('a67f4db2.de0a8e9435e588d222f05212704eca74787c6a65',0);
INSERT INTO "former_ties" VALUES('a67f4db2.2983c5af8d1db4b824b000379bfc38ab0d561576',0);
INSERT INTO "former_ties" VALUES('a67f4db2.3dee27dd4af73121da265dfc0a852bfa10d0da23',1);
INSERT INTO "former_ties" VALUES('a67f4db2.c47a542871c999fb76adcc3e4b4ad38f19288292',1);
CREATE TABLE grants (
    uid TEXT NOT NULL REFERENCES users,
    partner_id TEXT NOT NULL,
    api TEXT NOT NULL,
    scopes TEXT NOT NULL,
    granted_at BIGINT NOT NULL,
    PRIMARY KEY (uid, partner_id, api)
);
INSERT INTO "grants" VALUES('ee734b33f7b4b270683cf2f2b5df810d','travel','oidc','openid profile offline_access',1798172044910);
INSERT INTO "grants" VALUES('79894a458dad1c1783d0218ce222c891','wiki','sso','',1798172052090);
INSERT INTO "grants" VALUES('7432cfe67dd5dd62823668b1925eef81','travel','oidc','openid profile offline_access',1798172052401);
INSERT INTO "grants" VALUES('b47a2637fe828bce3e518cedcb605269','tours','oidc','openid profile offline_access',1798172052484);
INSERT INTO "grants" VALUES('d4388116a3b38b4dc2ed5c99aa5d5d5c','forum','sso','',1798172052853);
CREATE TABLE hosted_users (
    user_no TEXT PRIMARY KEY NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    platform_id TEXT NOT NULL REFERENCES partners,
    locked BOOLEAN NOT NULL,
    funds_stopped BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    UNIQUE (uid, platform_id)
);
INSERT INTO "hosted_users" VALUES('61194475063','40b4cf1fa1390aeb51568c8c91c26e12','cp',0,0,1798172042031);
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
INSERT INTO "identifiers" VALUES('mobile','+8619900000140','095a1ce3da2c57dc1acbf681d1939625',NULL,'0140',1,1798172048909);
INSERT INTO "identifiers" VALUES('mobile','+8619900000110','0bc3314a56e1241d9131c9fa81b5c98e',NULL,'0110',1,1798172041763);
INSERT INTO "identifiers" VALUES('mobile','+8619900000151','160170fe5f292cfe730f01334d5975a7',NULL,'0151',1,1798172051113);
INSERT INTO "identifiers" VALUES('mobile','+8619900000157','20524b91e90d9996e9faac828d50ea93',NULL,'0157',1,1798172051618);
INSERT INTO "identifiers" VALUES('mobile','+8619900000108','2274ca55f48de52b528687ee2bd6ed17',NULL,'0108',1,1798172041284);
INSERT INTO "identifiers" VALUES('document','a67f4db2.4edf19690f5d73fea1594748e8f106862c0d7428','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,NULL,1,1798172047923);
INSERT INTO "identifiers" VALUES('mobile','+8619900000135','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'0135',1,1798172047790);
INSERT INTO "identifiers" VALUES('mobile','+8619900000123','2af975f30339b0729852be19546be4b8',NULL,'0123',1,1798172043911);
INSERT INTO "identifiers" VALUES('mobile','+8619900000164','2b60ee0c728e98f71de382f2e376f4bd',NULL,'0164',0,1798172052874);
INSERT INTO "identifiers" VALUES('mobile','+8619900000125','2fd78779e0d26041caeefd559afc4449',NULL,'0125',1,1798172044268);
INSERT INTO "identifiers" VALUES('mobile','+8619900000132','36d85d2d051be609de3a7319b68f47c4',NULL,'0132',1,1798172047338);
INSERT INTO "identifiers" VALUES('mobile','+8619900000133','3a5cdb7fec54421713f0dd40693dd531',NULL,'0133',1,1798172047502);
INSERT INTO "identifiers" VALUES('mobile','+8619900000115','40b4cf1fa1390aeb51568c8c91c26e12',NULL,'0115',1,1798172042031);
INSERT INTO "identifiers" VALUES('mobile','+8619900000136','42d45f5529e24b8e51c06a42a1ab4d9d',NULL,'0136',1,1798172048301);
INSERT INTO "identifiers" VALUES('mobile','+8619900000146','45e897479563aea48d5182d94445ba7f',NULL,'0146',1,1798172050421);
INSERT INTO "identifiers" VALUES('mobile','+8619900000101','4b1443f9ed5fa5ab6880957eaf6219d1',NULL,'0101',1,1798172039984);
INSERT INTO "identifiers" VALUES('mobile','+8619900000100','4b14981b43f009363b83d99d5b21bd55',NULL,'0100',1,1798172039984);
INSERT INTO "identifiers" VALUES('mobile','+8619900000107','4e2c3f0997b80c915002d7ed43a0d1aa',NULL,'0107',1,1798172041044);
INSERT INTO "identifiers" VALUES('mobile','+8619900000112','5418d619fdd61059a002917c1ed74010',NULL,'0112',0,1798172041907);
INSERT INTO "identifiers" VALUES('mobile','+8619900000134','5f52e0b90cb372724f2394f1291a5140',NULL,'0134',1,1798172047664);
INSERT INTO "identifiers" VALUES('mobile','+8619900000149','64b46ab2ed8bb18837010c347a88b989',NULL,'0149',1,1798172050802);
INSERT INTO "identifiers" VALUES('mobile','+8619900000156','6769279b34e75665381c5b682677ba7c',NULL,'0156',1,1798172051434);
INSERT INTO "identifiers" VALUES('mobile','+8619900000161','68524ecdbdda639bb7b7a87580c2f359',NULL,'0161',1,1798172052293);
INSERT INTO "identifiers" VALUES('mobile','+8619900000104','6c008bb7b60bc22f2c64dc5fc23f64e4',NULL,'0104',1,1798172040566);
INSERT INTO "identifiers" VALUES('mobile','+8619900000103','6c40fd6d7b84451162a1b19641498816',NULL,'0103',1,1798172040450);
INSERT INTO "identifiers" VALUES('mobile','+8619900000167','6eef91d3b80f8ff25ccab0f49104a2e5',NULL,'0167',0,1798172052894);
INSERT INTO "identifiers" VALUES('mobile','+8619900000147','70687601a6028535095da1b912f853b9',NULL,'0147',1,1798172050558);
INSERT INTO "identifiers" VALUES('document','a67f4db2.7b9f4cecd7e237815490bc4aee71ac9fa2885ec7','722ac2a3f18ed50633d450ba879dcfc9',NULL,NULL,1,1798172040875);
INSERT INTO "identifiers" VALUES('mobile','+8619900000105','722ac2a3f18ed50633d450ba879dcfc9',NULL,'0105',1,1798172040829);
INSERT INTO "identifiers" VALUES('mobile','+8619900000162','7432cfe67dd5dd62823668b1925eef81',NULL,'0162',1,1798172052363);
INSERT INTO "identifiers" VALUES('mobile','+8619900000124','763d530f26c32a526ef6b47414fef452',NULL,'0124',1,1798172044078);
INSERT INTO "identifiers" VALUES('mobile','+8619900000137','797a1ec2b1255ca8ee7d4eb9df1daef0',NULL,'0137',1,1798172048530);
INSERT INTO "identifiers" VALUES('mobile','+8619900000159','79894a458dad1c1783d0218ce222c891',NULL,'0159',1,1798172052058);
INSERT INTO "identifiers" VALUES('mobile','+8619900000150','7cae2c582f3a405f37ec43da2cea42c4',NULL,'0150',1,1798172050954);
INSERT INTO "identifiers" VALUES('document','a67f4db2.9833fa3496d080286b9dfdf57dc556fcb3f2346f','801faa6b3bc7dc4ca3a0f3ecde4cb072',NULL,NULL,1,1798172043884);
INSERT INTO "identifiers" VALUES('mobile','+8619900000122','801faa6b3bc7dc4ca3a0f3ecde4cb072',NULL,'0122',1,1798172043758);
INSERT INTO "identifiers" VALUES('mobile','+8619900000158','86af9646c644bd579013c31bf7a58e99',NULL,'0158',1,1798172051866);
INSERT INTO "identifiers" VALUES('document','a67f4db2.94ffebe8a473c1beaa3fa7b756e6c4f8993757b2','86c02847917febadee803d94335b7cbf',NULL,NULL,1,1798172049209);
INSERT INTO "identifiers" VALUES('mobile','+8619900000141','86c02847917febadee803d94335b7cbf',NULL,'0141',1,1798172049017);
INSERT INTO "identifiers" VALUES('document','a67f4db2.1a5864369cc15d00e7cb3a5718bc9b428d30a61e','a18a978ea6f28d6da09889c85cbbcfa6',NULL,NULL,1,1798172053060);
INSERT INTO "identifiers" VALUES('mobile','+8619900000168','a18a978ea6f28d6da09889c85cbbcfa6',NULL,'0168',1,1798172052941);
INSERT INTO "identifiers" VALUES('mobile','+8619900000109','a351a5bf33195a6750f5143c89f1bb0e',NULL,'0109',1,1798172041578);
INSERT INTO "identifiers" VALUES('mobile','+8619900000126','b2dbdfc0879effe099ff3269fd62cc0c',NULL,'0126',1,1798172044465);
INSERT INTO "identifiers" VALUES('mobile','+8619900000163','b47a2637fe828bce3e518cedcb605269',NULL,'0163',1,1798172052451);
INSERT INTO "identifiers" VALUES('document','a67f4db2.9d2cf366ee22112c6ec42d22ce7bb5d9cd66943c','b7d1c5d242a77dabc1394468fc5566f6',NULL,NULL,1,1798172052615);
INSERT INTO "identifiers" VALUES('mobile','+8619900000165','b7d1c5d242a77dabc1394468fc5566f6',NULL,'0165',1,1798172052527);
INSERT INTO "identifiers" VALUES('mobile','+8619900000127','b815dc1af0fd6ad2734843f121aaa3d1',NULL,'0127',1,1798172044676);
INSERT INTO "identifiers" VALUES('mobile','+8619900000111','b8b1ce2b4a712a3d049f14cd39d6486b',NULL,'0111',0,1798172041883);
INSERT INTO "identifiers" VALUES('document','a67f4db2.c1c7914eaa38d099c81bccc485e6a7e905d3da6e','bd825b2479168b219289ca2e8b575677',NULL,NULL,1,1798172049574);
INSERT INTO "identifiers" VALUES('mobile','+8619900000143','bd825b2479168b219289ca2e8b575677',NULL,'0143',1,1798172049456);
INSERT INTO "identifiers" VALUES('mobile','+8619900000129','c0078cd433efc55920450c9e20c50ee2',NULL,'0129',1,1798172046986);
INSERT INTO "identifiers" VALUES('document','a67f4db2.0d27e4be08b0c2ab224e621614abf484ea2900c7','c09af7517422c7f88a352fb5bfc2faa9',NULL,NULL,1,1798172042733);
INSERT INTO "identifiers" VALUES('mobile','+8619900000120','c09af7517422c7f88a352fb5bfc2faa9',NULL,'0120',1,1798172042570);
INSERT INTO "identifiers" VALUES('mobile','+8619900000113','c3f5daf0376053ef968c9a8d9dcb9b7b',NULL,'0113',0,1798172041956);
INSERT INTO "identifiers" VALUES('mobile','+8619900000139','c76acd52c56d30c6e544f0578512970f',NULL,'0139',1,1798172048829);
INSERT INTO "identifiers" VALUES('mobile','+8619900000160','c966585a5dc45e3e1e0a2d42040ae0cb',NULL,'0160',1,1798172052171);
INSERT INTO "identifiers" VALUES('mobile','+8619900000142','cb09e658e419917370da4ecec5ac787a',NULL,'0142',1,1798172049305);
INSERT INTO "identifiers" VALUES('mobile','+8619900000116','d27871cd1d1b5c1f6c086987ce12141a',NULL,'0116',0,1798172042054);
INSERT INTO "identifiers" VALUES('mobile','+8619900000148','d2b60390880e4162f913a885596f027f',NULL,'0148',1,1798172050653);
INSERT INTO "identifiers" VALUES('mobile','+8619900000153','d41b166a8e8e5be79c75ac77c7678f87',NULL,'0153',0,1798172051190);
INSERT INTO "identifiers" VALUES('mobile','+8619900000166','d4388116a3b38b4dc2ed5c99aa5d5d5c',NULL,'0166',1,1798172052811);
INSERT INTO "identifiers" VALUES('document','a67f4db2.c19324c5228dbcf5b54a06c1e38dd193bf0e5ca5','d98cb732aa59977a4c99aa0db56e4ec7',NULL,NULL,1,1798172049985);
INSERT INTO "identifiers" VALUES('mobile','+8619900000144','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'0144',1,1798172049829);
INSERT INTO "identifiers" VALUES('document','a67f4db2.05caa879009ba0b9ccd4c243da36962b3dd3a88d','da40c098727b3529a903fede90720e89',NULL,NULL,1,1798172043096);
INSERT INTO "identifiers" VALUES('mobile','+8619900000121','da40c098727b3529a903fede90720e89',NULL,'0121',1,1798172042981);
INSERT INTO "identifiers" VALUES('mobile','+8619900000118','dfee4f90f2f550bb30ba29358ab4debc',NULL,'0118',1,1798172042214);
INSERT INTO "identifiers" VALUES('mobile','+8619900000128','ee734b33f7b4b270683cf2f2b5df810d',NULL,'0128',1,1798172044874);
INSERT INTO "identifiers" VALUES('mobile','+8619900000138','f323f6d8c84b8b3322a0ecd5eb8b3b7f',NULL,'0138',1,1798172048652);
INSERT INTO "identifiers" VALUES('document','a67f4db2.35b44f71d50271dde43b71c6054b8e2d3500cc02','fd4c83754ab435a10037620b178be99c',NULL,NULL,1,1798172042350);
INSERT INTO "identifiers" VALUES('mobile','+8619900000119','fd4c83754ab435a10037620b178be99c',NULL,'0119',1,1798172042253);
INSERT INTO "identifiers" VALUES('login_name','tester','fddf592afa0cf629b76716dee4eb855c','Tester',NULL,1,1798172041980);
INSERT INTO "identifiers" VALUES('mobile','+8619900000114','fddf592afa0cf629b76716dee4eb855c',NULL,'0114',1,1798172041980);
CREATE TABLE identity_checks (
    question_hash TEXT PRIMARY KEY NOT NULL,
    finding TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "identity_checks" VALUES('a67f4db2.109b28fc7e0c5552bc7cbcb14ae2d592f21f5a65','match',1800764047207);
INSERT INTO "identity_checks" VALUES('a67f4db2.5b0d41ad7c67fee7d3595a48baf2245b6b74b947','mismatch',1800764047419);
INSERT INTO "identity_checks" VALUES('a67f4db2.cb2398700be57be0562ae3236c56b6c45c794f0f','match',1800764047922);
INSERT INTO "identity_checks" VALUES('a67f4db2.42d030fed51996408f9355655555f1717bb90e8f','match',1800764049206);
INSERT INTO "identity_checks" VALUES('a67f4db2.976eb9b88be325b2bb1cb098755154543e50dd94','match',1800764049573);
INSERT INTO "identity_checks" VALUES('a67f4db2.9d7aa2084b59af6aa22bb246d8ad08a43b7f869e','match',1800764049778);
INSERT INTO "identity_checks" VALUES('a67f4db2.e7ca9365696104187c86a9892776d3661d763212','match',1800764049980);
INSERT INTO "identity_checks" VALUES('a67f4db2.671f769e4184db8c8ee3a0cfcde91005bbef87af','match',1800764052614);
INSERT INTO "identity_checks" VALUES('a67f4db2.7a7409bb014130ca59b2b685c4b59704e4ee78b2','match',1800764053060);
CREATE TABLE installation (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    key_id TEXT NOT NULL
, key_generation BIGINT NOT NULL DEFAULT 0);
INSERT INTO "installation" VALUES(1,'a67f4db2',3);
CREATE TABLE keyring (
    key_id TEXT PRIMARY KEY NOT NULL,
    sealed_ring TEXT NOT NULL
);
INSERT INTO "keyring" VALUES('a67f4db2','a67f4db2.d/MF44hMC8ebEGORljuTnJT4TowyV5GkYaO8tcbEEGPXIWn0daHlK5rMdboXlRmATVe0hh6URkR0Gz8LaO2ujhEuYjr9RbcU4HFxIILSNgWBGmNiBVusxIwfQnbw7lrvcfwT9NYX0tCU/GYz05F27/ZNjJ15BWyVHpRL3GjDq7SAX9VvHhXECMonuzqUiM+7Cz800/JpkKbdcyWSXb/X/fS2IPrwA1vqUrtgNZgnrsCMuOb6TLc+Ly5dc0WeDu+nZWKLR1qpUNW44ymyuBbsLk7FNsry');
CREATE TABLE lockouts (
    subject TEXT NOT NULL,
    kind TEXT NOT NULL,
    failures INTEGER NOT NULL,
    resets_at BIGINT NOT NULL,
    PRIMARY KEY (subject, kind)
);
INSERT INTO "lockouts" VALUES('095a1ce3da2c57dc1acbf681d1939625','login',5,1798173848996);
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
INSERT INTO "outbox" VALUES(2,'msg_22592ad54bc0b13d48134470','sms','sms codes',NULL,NULL,'+8619900000103','register_code',NULL,'sent',1,NULL,1798172040395,1798172070404,1798172640395);
INSERT INTO "outbox" VALUES(3,'msg_UUGPz5zwfMwY3iSWaFsS7bxo','sms','sms notices','6c40fd6d7b84451162a1b19641498816',NULL,'+8619900000103','registered',NULL,'sent',1,NULL,1798172040450,1798172070473,NULL);
INSERT INTO "outbox" VALUES(4,'msg_0e01b7e40ba97c828ca9e5bd','sms','sms codes',NULL,NULL,'+8619900000104','register_code',NULL,'sent',1,NULL,1798172040511,1798172070523,1798172640511);
INSERT INTO "outbox" VALUES(5,'msg_aI2vT1e2dSEWFmoLup045cfe','sms','sms notices','6c008bb7b60bc22f2c64dc5fc23f64e4',NULL,'+8619900000104','registered',NULL,'sent',1,NULL,1798172040566,1798172070588,NULL);
INSERT INTO "outbox" VALUES(6,'msg_KFUNNYjkg8fohri3vDOuggYs','sms','sms notices','6c008bb7b60bc22f2c64dc5fc23f64e4',NULL,'+8619900000104','activated',NULL,'sent',1,NULL,1798172040627,1798172070642,NULL);
INSERT INTO "outbox" VALUES(7,'msg_ab21c687c1595eb20c497180','sms','sms codes',NULL,NULL,'+8619900000105','register_code',NULL,'sent',1,NULL,1798172040799,1798172070811,1798172640799);
INSERT INTO "outbox" VALUES(8,'msg_m3MIXXpERGYzrJU607pl3TVO','sms','sms notices','722ac2a3f18ed50633d450ba879dcfc9',NULL,'+8619900000105','registered',NULL,'sent',1,NULL,1798172040829,1798172070845,NULL);
INSERT INTO "outbox" VALUES(9,'msg_lnXxIxnhHXaauNiTk7RczaHe','sms','sms notices','722ac2a3f18ed50633d450ba879dcfc9',NULL,'+8619900000105','identity_verified',NULL,'sent',1,NULL,1798172040875,1798172070889,NULL);
INSERT INTO "outbox" VALUES(13,'msg_a0d27027eeddf8d71723c253','sms','sms codes',NULL,NULL,'+8619900000107','register_code',NULL,'sent',1,NULL,1798172041011,1798172071021,1798172641011);
INSERT INTO "outbox" VALUES(14,'msg_5HeA8N2K1jBpsm6SxcxDRwXH','sms','sms notices','4e2c3f0997b80c915002d7ed43a0d1aa',NULL,'+8619900000107','registered',NULL,'sent',1,NULL,1798172041044,1798172071065,NULL);
INSERT INTO "outbox" VALUES(15,'msg_K9IDOV3EyGp3n8rIhxnRRY15','sms','sms notices','4e2c3f0997b80c915002d7ed43a0d1aa',NULL,'+8619900000107','activated',NULL,'sent',1,NULL,1798172041103,1798172071116,NULL);
INSERT INTO "outbox" VALUES(16,'msg_XCaz2bzCUVXuO1KWEFqHizZi','sms','sms notices','4e2c3f0997b80c915002d7ed43a0d1aa',NULL,'+8619900000107','suspended',NULL,'sent',1,NULL,1798172041148,1798172071170,NULL);
INSERT INTO "outbox" VALUES(17,'msg_ebb50705be035a687907b658','sms','sms codes',NULL,NULL,'+8619900000108','register_code',NULL,'sent',1,NULL,1798172041219,1798172071232,1798172641219);
INSERT INTO "outbox" VALUES(18,'msg_EgWVSW4Od4VBw4mk2I1guhpq','sms','sms notices','2274ca55f48de52b528687ee2bd6ed17',NULL,'+8619900000108','registered',NULL,'sent',1,NULL,1798172041284,1798172071299,NULL);
INSERT INTO "outbox" VALUES(19,'msg_5OB6O4SFKJkeX5EaLRMBtRC6','sms','sms notices','2274ca55f48de52b528687ee2bd6ed17',NULL,'+8619900000108','activated',NULL,'sent',1,NULL,1798172041400,1798172071413,NULL);
INSERT INTO "outbox" VALUES(20,'msg_k5TM6KPfuW7EdQruTbF7gsYo','sms','sms notices','2274ca55f48de52b528687ee2bd6ed17',NULL,'+8619900000108','suspended',NULL,'sent',1,NULL,1798172041461,1798172071474,NULL);
INSERT INTO "outbox" VALUES(21,'msg_b2cd4e374d02eafbf2df06a4','sms','sms codes',NULL,NULL,'+8619900000109','register_code',NULL,'sent',1,NULL,1798172041519,1798172071532,1798172641519);
INSERT INTO "outbox" VALUES(22,'msg_5AA4hVs2mPhTnTOYqbRFa89e','sms','sms notices','a351a5bf33195a6750f5143c89f1bb0e',NULL,'+8619900000109','registered',NULL,'sent',1,NULL,1798172041578,1798172071597,NULL);
INSERT INTO "outbox" VALUES(23,'msg_3o3X0CXUyvf1ojZDMwSrhRkk','sms','sms notices','a351a5bf33195a6750f5143c89f1bb0e',NULL,'+8619900000109','activated',NULL,'sent',1,NULL,1798172041637,1798172071646,NULL);
INSERT INTO "outbox" VALUES(24,'msg_1L762OYaz4dub1x5QF56F5bI','sms','sms notices','a351a5bf33195a6750f5143c89f1bb0e',NULL,'+8619900000109','suspended',NULL,'sent',1,NULL,1798172041687,1798172071704,NULL);
INSERT INTO "outbox" VALUES(25,'msg_ffe6d2076722cc4e610f438f','sms','sms codes',NULL,NULL,'+8619900000110','register_code',NULL,'sent',1,NULL,1798172041740,1798172071745,1798172641740);
INSERT INTO "outbox" VALUES(26,'msg_VLFHBUHYS0Ec4mTgkTxdDnNK','sms','sms notices','0bc3314a56e1241d9131c9fa81b5c98e',NULL,'+8619900000110','registered',NULL,'sent',1,NULL,1798172041763,1798172071776,NULL);
INSERT INTO "outbox" VALUES(27,'msg_roqNJ46voNPIsq7x5yp7IDHJ','sms','sms notices','0bc3314a56e1241d9131c9fa81b5c98e',NULL,'+8619900000110','activated',NULL,'sent',1,NULL,1798172041800,1798172071805,NULL);
INSERT INTO "outbox" VALUES(28,'msg_b93KmmT2DHGWO71LFPfvon9R','sms','sms notices shop','b8b1ce2b4a712a3d049f14cd39d6486b',NULL,'+8619900000111','registered_by_partner',NULL,'sent',1,NULL,1798172041883,1798172071895,NULL);
INSERT INTO "outbox" VALUES(29,'msg_wCzDtfaJwH2xhXR679vkuwtR','sms','sms notices shop','5418d619fdd61059a002917c1ed74010',NULL,'+8619900000112','registered_by_partner',NULL,'sent',1,NULL,1798172041907,1798172071921,NULL);
INSERT INTO "outbox" VALUES(30,'msg_yn2m9Eqpebf4dMuFTgzQhMDS','sms','sms notices shop','c3f5daf0376053ef968c9a8d9dcb9b7b',NULL,'+8619900000113','registered_by_partner',NULL,'sent',1,NULL,1798172041956,1798172071962,NULL);
INSERT INTO "outbox" VALUES(31,'msg_2d737023697dc06aa01bdab3','sms','sms codes',NULL,NULL,'+8619900000115','verify_code',NULL,'sent',1,NULL,1798172041989,1798172071999,1798172641989);
INSERT INTO "outbox" VALUES(32,'msg_EnC3c0LJsaaupZ1EitKmtaXP','sms','sms notices cp','40b4cf1fa1390aeb51568c8c91c26e12',NULL,'+8619900000115','registered_by_partner',NULL,'sent',1,NULL,1798172042031,1798172072040,NULL);
INSERT INTO "outbox" VALUES(33,'msg_V4IsCOLG4iZFVzEEttUnid9X','sms','sms notices shop','d27871cd1d1b5c1f6c086987ce12141a',NULL,'+8619900000116','registered_by_partner',NULL,'sent',1,NULL,1798172042054,1798172072062,NULL);
INSERT INTO "outbox" VALUES(36,'msg_b5696321e004a51d101fc213','sms','sms codes',NULL,NULL,'+8619900000118','verify_code',NULL,'sent',1,NULL,1798172042170,1798172072179,1798172642170);
INSERT INTO "outbox" VALUES(37,'msg_R9fDMXqdzOFAaktDFc3kd3st','sms','sms notices cp','dfee4f90f2f550bb30ba29358ab4debc',NULL,'+8619900000118','registered_by_partner',NULL,'sent',1,NULL,1798172042214,1798172072226,NULL);
INSERT INTO "outbox" VALUES(38,'msg_2Q8HIow9fAWEDxFRANxEFgXW','sms','sms notices cp','dfee4f90f2f550bb30ba29358ab4debc',NULL,'+8619900000118','hosted_user_closed',NULL,'sent',1,NULL,1798172042238,1798172072250,NULL);
INSERT INTO "outbox" VALUES(39,'msg_EvLRkAOg7IlowSscEgv4BnIF','sms','sms notices shop','fd4c83754ab435a10037620b178be99c',NULL,'+8619900000119','registered_by_partner',NULL,'sent',1,NULL,1798172042253,1798172072264,NULL);
INSERT INTO "outbox" VALUES(40,'msg_c35be2cd8ddd3d58e25200a7','sms','sms codes','fd4c83754ab435a10037620b178be99c',NULL,'+8619900000119','sign_in_code',NULL,'sent',1,NULL,1798172042290,1798172072301,1798172642290);
INSERT INTO "outbox" VALUES(41,'msg_4RnEY4SZkhIGcmcyrcgQ3fAt','sms','sms notices','fd4c83754ab435a10037620b178be99c',NULL,'+8619900000119','account_opened',NULL,'sent',1,NULL,1798172042362,1798172072372,NULL);
INSERT INTO "outbox" VALUES(42,'msg_H3Fa8wVFhIIAEZarcmcytULc','sms','sms notices','fd4c83754ab435a10037620b178be99c',NULL,'+8619900000119','activated',NULL,'sent',1,NULL,1798172042402,1798172072414,NULL);
INSERT INTO "outbox" VALUES(43,'msg_SOJSQbG2QF8IM1pTzcetEOln','sms','sms notices','fd4c83754ab435a10037620b178be99c',NULL,'+8619900000119','authorised',NULL,'sent',1,NULL,1798172042455,1798172072476,NULL);
INSERT INTO "outbox" VALUES(44,'msg_ZIGl5v3a0R12ey0iur2JeMqn','webhook','partner shop','fd4c83754ab435a10037620b178be99c','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172042455,1798172072475,NULL);
INSERT INTO "outbox" VALUES(45,'msg_2siRDavtFVWFeK2WDdYnVZFv','sms','sms notices shop','c09af7517422c7f88a352fb5bfc2faa9',NULL,'+8619900000120','registered_by_partner',NULL,'sent',1,NULL,1798172042570,1798172072580,NULL);
INSERT INTO "outbox" VALUES(46,'msg_23dcd6321173361e76b32109','sms','sms codes','c09af7517422c7f88a352fb5bfc2faa9',NULL,'+8619900000120','sign_in_code',NULL,'sent',1,NULL,1798172042619,1798172072639,1798172642619);
INSERT INTO "outbox" VALUES(47,'msg_4uxaHJRuTuB1QhEcjNXBUDvU','sms','sms notices','c09af7517422c7f88a352fb5bfc2faa9',NULL,'+8619900000120','account_opened',NULL,'sent',1,NULL,1798172042754,1798172072766,NULL);
INSERT INTO "outbox" VALUES(48,'msg_LiuSZjla6yNfe0sQlvwdCcJy','sms','sms notices','c09af7517422c7f88a352fb5bfc2faa9',NULL,'+8619900000120','activated',NULL,'sent',1,NULL,1798172042798,1798172072819,NULL);
INSERT INTO "outbox" VALUES(49,'msg_998Tm0WvhO33hmwrV8FTJiWy','sms','sms notices','c09af7517422c7f88a352fb5bfc2faa9',NULL,'+8619900000120','authorised',NULL,'sent',1,NULL,1798172042866,1798172072897,NULL);
INSERT INTO "outbox" VALUES(50,'msg_DVhxyCUWfFRVDHn7yqZ9SsPD','webhook','partner shop','c09af7517422c7f88a352fb5bfc2faa9','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172042866,1798172072892,NULL);
INSERT INTO "outbox" VALUES(51,'msg_45LOBuGMcVBMwkILexlRrhOW','sms','sms notices','c09af7517422c7f88a352fb5bfc2faa9',NULL,'+8619900000120','closure_requested',NULL,'sent',1,NULL,1798172042940,1798172072961,NULL);
INSERT INTO "outbox" VALUES(52,'msg_dSnIydrYo9Gi9v1nyLt0mz0E','webhook','partner shop','c09af7517422c7f88a352fb5bfc2faa9','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172042940,1798172072955,NULL);
INSERT INTO "outbox" VALUES(53,'msg_DA6Vy9AQwtbBgzpAf5N7OCUb','sms','sms notices shop','da40c098727b3529a903fede90720e89',NULL,'+8619900000121','registered_by_partner',NULL,'sent',1,NULL,1798172042981,1798172072995,NULL);
INSERT INTO "outbox" VALUES(54,'msg_310a364d71c5c10e25bf72c3','sms','sms codes','da40c098727b3529a903fede90720e89',NULL,'+8619900000121','sign_in_code',NULL,'sent',1,NULL,1798172043023,1798172073032,1798172643023);
INSERT INTO "outbox" VALUES(55,'msg_XCYcyWGRfo4X7RWFVQiSbLjQ','sms','sms notices','da40c098727b3529a903fede90720e89',NULL,'+8619900000121','account_opened',NULL,'sent',1,NULL,1798172043107,1798172073123,NULL);
INSERT INTO "outbox" VALUES(56,'msg_8ZIPGCO6H30PjGWGKlnCbmEO','sms','sms notices','da40c098727b3529a903fede90720e89',NULL,'+8619900000121','activated',NULL,'sent',1,NULL,1798172043145,1798172073157,NULL);
INSERT INTO "outbox" VALUES(57,'msg_bli64f0xhrufUGxFelcPqdPx','sms','sms notices','da40c098727b3529a903fede90720e89',NULL,'+8619900000121','authorised',NULL,'sent',1,NULL,1798172043190,1798172073206,NULL);
INSERT INTO "outbox" VALUES(58,'msg_jxbLWahu6Sk2w0Oqxw5SwyI6','webhook','partner shop','da40c098727b3529a903fede90720e89','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172043190,1798172073204,NULL);
INSERT INTO "outbox" VALUES(59,'msg_d3AiVdxmjMudK1GbEIW646l6','webhook','partner shop','da40c098727b3529a903fede90720e89','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172043241,1798172073255,NULL);
INSERT INTO "outbox" VALUES(60,'msg_v7XJ8ZxwV0b1TM4wlOlubFvg','sms','sms notices shop','801faa6b3bc7dc4ca3a0f3ecde4cb072',NULL,'+8619900000122','registered_by_partner',NULL,'sent',1,NULL,1798172043758,1798172073768,NULL);
INSERT INTO "outbox" VALUES(61,'msg_8eb5e4cf63dd40346909d2df','sms','sms codes','801faa6b3bc7dc4ca3a0f3ecde4cb072',NULL,'+8619900000122','sign_in_code',NULL,'sent',1,NULL,1798172043795,1798172073806,1798172643795);
INSERT INTO "outbox" VALUES(62,'msg_JCwcqTWsil0VXaiL7zkQF6XS','sms','sms notices shop','2af975f30339b0729852be19546be4b8',NULL,'+8619900000123','registered_by_partner',NULL,'sent',1,NULL,1798172043911,1798172073915,NULL);
INSERT INTO "outbox" VALUES(63,'msg_e906a3497b076c784bedc844','sms','sms codes','2af975f30339b0729852be19546be4b8',NULL,'+8619900000123','sign_in_code',NULL,'sent',1,NULL,1798172043943,1798172073950,1798172643943);
INSERT INTO "outbox" VALUES(64,'msg_0fe1ac7755cb4933e0b0b1e1','sms','sms codes',NULL,NULL,'+8619900000124','register_code',NULL,'sent',1,NULL,1798172044038,1798172074047,1798172644038);
INSERT INTO "outbox" VALUES(65,'msg_SJ66eDyM6eFXtNtLYQI6riHU','sms','sms notices','763d530f26c32a526ef6b47414fef452',NULL,'+8619900000124','registered',NULL,'sent',1,NULL,1798172044078,1798172074091,NULL);
INSERT INTO "outbox" VALUES(66,'msg_zkwGQvBHIdiRod1XpnAVF84z','sms','sms notices','763d530f26c32a526ef6b47414fef452',NULL,'+8619900000124','sign_in_method_added',NULL,'sent',1,NULL,1798172044149,1798172074160,NULL);
INSERT INTO "outbox" VALUES(67,'msg_a17f253fe50a970e9903d4e6','sms','sms codes',NULL,NULL,'+8619900000125','register_code',NULL,'sent',1,NULL,1798172044217,1798172074233,1798172644217);
INSERT INTO "outbox" VALUES(68,'msg_zsRzBkModziQhHhfhwpPE5hM','sms','sms notices','2fd78779e0d26041caeefd559afc4449',NULL,'+8619900000125','registered',NULL,'sent',1,NULL,1798172044268,1798172074285,NULL);
INSERT INTO "outbox" VALUES(69,'msg_0JaeJJHH1prZuaKohZUT9PST','sms','sms notices','2fd78779e0d26041caeefd559afc4449',NULL,'+8619900000125','sign_in_method_added',NULL,'sent',1,NULL,1798172044329,1798172074345,NULL);
INSERT INTO "outbox" VALUES(70,'msg_NoUFD20vMtixvjnEwbx8GX4P','sms','sms notices','2fd78779e0d26041caeefd559afc4449',NULL,'+8619900000125','recovery_code_used',NULL,'sent',1,NULL,1798172044362,1798172074373,NULL);
INSERT INTO "outbox" VALUES(71,'msg_1579c415bf54fa55752ccd50','sms','sms codes',NULL,NULL,'+8619900000126','register_code',NULL,'sent',1,NULL,1798172044421,1798172074429,1798172644421);
INSERT INTO "outbox" VALUES(72,'msg_2VmRx83NYMwZ1raMqGx7bPx7','sms','sms notices','b2dbdfc0879effe099ff3269fd62cc0c',NULL,'+8619900000126','registered',NULL,'sent',1,NULL,1798172044465,1798172074485,NULL);
INSERT INTO "outbox" VALUES(73,'msg_c28b391d423a9c236e43ca85','sms','sms codes','b2dbdfc0879effe099ff3269fd62cc0c',NULL,'+8619900000126','verify_code',NULL,'sent',1,NULL,1798172044540,1798172074553,1798172644540);
INSERT INTO "outbox" VALUES(74,'msg_WfR4VOoTAJU8S2sifyNxmRwx','sms','sms notices','b2dbdfc0879effe099ff3269fd62cc0c',NULL,'+8619900000126','sign_in_method_added',NULL,'sent',1,NULL,1798172044597,1798172074613,NULL);
INSERT INTO "outbox" VALUES(75,'msg_d249dccbe5fb2d9640814386','sms','sms codes',NULL,NULL,'+8619900000127','register_code',NULL,'sent',1,NULL,1798172044641,1798172074655,1798172644641);
INSERT INTO "outbox" VALUES(76,'msg_LrI7pMaHMRmQlRxGmYprcRmp','sms','sms notices','b815dc1af0fd6ad2734843f121aaa3d1',NULL,'+8619900000127','registered',NULL,'sent',1,NULL,1798172044676,1798172074703,NULL);
INSERT INTO "outbox" VALUES(77,'msg_u1mQJWfwbFeE3uNlQRl6LjDz','sms','sms notices','b815dc1af0fd6ad2734843f121aaa3d1',NULL,'+8619900000127','activated',NULL,'sent',1,NULL,1798172044736,1798172074745,NULL);
INSERT INTO "outbox" VALUES(78,'msg_b6ec969a89d8b0a8b26d86ef','sms','sms codes',NULL,NULL,'+8619900000128','register_code',NULL,'sent',1,NULL,1798172044821,1798172074837,1798172644821);
INSERT INTO "outbox" VALUES(79,'msg_pDDnml8LJSi5Y7mLqQGLjnbu','sms','sms notices','ee734b33f7b4b270683cf2f2b5df810d',NULL,'+8619900000128','registered',NULL,'sent',1,NULL,1798172044874,1798172074886,NULL);
INSERT INTO "outbox" VALUES(80,'msg_ea94e98319ac60d7e418ff37','sms','sms codes',NULL,NULL,'+8619900000129','register_code',NULL,'sent',1,NULL,1798172046935,1798172076944,1798172646935);
INSERT INTO "outbox" VALUES(81,'msg_3AlXA0zFlnkO4S2q2rOcbNvm','sms','sms notices','c0078cd433efc55920450c9e20c50ee2',NULL,'+8619900000129','registered',NULL,'sent',1,NULL,1798172046986,1798172077000,NULL);
INSERT INTO "outbox" VALUES(86,'msg_7e408660743112d62d5b272f','sms','sms codes',NULL,NULL,'+8619900000132','register_code',NULL,'sent',1,NULL,1798172047306,1798172077320,1798172647306);
INSERT INTO "outbox" VALUES(87,'msg_9Z0Hd5lQIkGSV6sSvMXWS1qb','sms','sms notices','36d85d2d051be609de3a7319b68f47c4',NULL,'+8619900000132','registered',NULL,'sent',1,NULL,1798172047338,1798172077353,NULL);
INSERT INTO "outbox" VALUES(88,'msg_3206af2ca5828d663c21946e','sms','sms codes',NULL,NULL,'+8619900000133','register_code',NULL,'sent',1,NULL,1798172047441,1798172077456,1798172647441);
INSERT INTO "outbox" VALUES(89,'msg_BMbbXYCCwcCFSTf2A2MQk9Px','sms','sms notices','3a5cdb7fec54421713f0dd40693dd531',NULL,'+8619900000133','registered',NULL,'sent',1,NULL,1798172047502,1798172077524,NULL);
INSERT INTO "outbox" VALUES(90,'msg_P6dTjZiUs86dKkkj2ck4ZUAe','sms','sms notices','3a5cdb7fec54421713f0dd40693dd531',NULL,'+8619900000133','activated',NULL,'sent',1,NULL,1798172047552,1798172077559,NULL);
INSERT INTO "outbox" VALUES(91,'msg_3e5a43fe1ef4165a5114f167','sms','sms codes',NULL,NULL,'+8619900000134','register_code',NULL,'sent',1,NULL,1798172047615,1798172077623,1798172647615);
INSERT INTO "outbox" VALUES(92,'msg_xx2WjCRTv0rHpUY2Arvn1cEa','sms','sms notices','5f52e0b90cb372724f2394f1291a5140',NULL,'+8619900000134','registered',NULL,'sent',1,NULL,1798172047664,1798172077681,NULL);
INSERT INTO "outbox" VALUES(93,'msg_rXHa2vMb2G2zOZwYy2mkwA1p','sms','sms notices','5f52e0b90cb372724f2394f1291a5140',NULL,'+8619900000134','activated',NULL,'sent',1,NULL,1798172047705,1798172077717,NULL);
INSERT INTO "outbox" VALUES(94,'msg_ynZZI4VylSG07wgT1HAz6Nfz','sms','sms notices shop','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','registered_by_partner',NULL,'sent',1,NULL,1798172047790,1798172077801,NULL);
INSERT INTO "outbox" VALUES(95,'msg_828f7fb780e19859ae7f1165','sms','sms codes','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','sign_in_code',NULL,'sent',1,NULL,1798172047826,1798172077835,1798172647826);
INSERT INTO "outbox" VALUES(96,'msg_KNcFkmGmIKp2P9UzeWME9vfc','sms','sms notices','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','account_opened',NULL,'sent',1,NULL,1798172047938,1798172077954,NULL);
INSERT INTO "outbox" VALUES(97,'msg_K9DSDeHlNOkiM6VY0LeuYBjA','sms','sms notices','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','activated',NULL,'sent',1,NULL,1798172047979,1798172078003,NULL);
INSERT INTO "outbox" VALUES(98,'msg_k2NBgawB9rs3WftKMbVtMVbd','sms','sms notices','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','authorised',NULL,'sent',1,NULL,1798172048061,1798172078093,NULL);
INSERT INTO "outbox" VALUES(99,'msg_4ighAtWVV6cFvn0MD7QqB9CI','webhook','partner shop','22ce4c0dd0af7b3b88e991c5cc474b22','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172048061,1798172078085,NULL);
INSERT INTO "outbox" VALUES(100,'msg_57a3e9a5d2af132020da8eb7','sms','sms codes','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','pay_password_code',NULL,'sent',1,NULL,1798172048142,1798172078155,1798172648142);
INSERT INTO "outbox" VALUES(101,'msg_oHuf9mAd9yxsQMAxFY6LVGLt','sms','sms notices','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'+8619900000135','pay_password_changed',NULL,'sent',1,NULL,1798172048186,1798172078210,NULL);
INSERT INTO "outbox" VALUES(102,'msg_c770195bbb51e998e21e90f1','sms','sms codes',NULL,NULL,'+8619900000136','register_code',NULL,'sent',1,NULL,1798172048258,1798172078273,1798172648258);
INSERT INTO "outbox" VALUES(103,'msg_V3FX04TVUS3W7V2xgCrTSqOv','sms','sms notices','42d45f5529e24b8e51c06a42a1ab4d9d',NULL,'+8619900000136','registered',NULL,'sent',1,NULL,1798172048301,1798172078318,NULL);
INSERT INTO "outbox" VALUES(104,'msg_7ItGpj6FU2yzHNdxnUJPm6QG','sms','sms notices','42d45f5529e24b8e51c06a42a1ab4d9d',NULL,'+8619900000136','activated',NULL,'sent',1,NULL,1798172048356,1798172078381,NULL);
INSERT INTO "outbox" VALUES(105,'msg_cdedf0fd54b1b283b245a727','sms','sms codes','42d45f5529e24b8e51c06a42a1ab4d9d',NULL,'+8619900000136','verify_code',NULL,'sent',1,NULL,1798172048393,1798172078399,1798172648393);
INSERT INTO "outbox" VALUES(106,'msg_34kmxCdUcyoUyUksha1gt7e1','sms','sms notices app','42d45f5529e24b8e51c06a42a1ab4d9d',NULL,'+8619900000136','password_reset',NULL,'sent',1,NULL,1798172048435,1798172078446,NULL);
INSERT INTO "outbox" VALUES(107,'msg_80bd4b5fd72877d13832e606','sms','sms codes',NULL,NULL,'+8619900000137','register_code',NULL,'sent',1,NULL,1798172048471,1798172078481,1798172648471);
INSERT INTO "outbox" VALUES(108,'msg_3BSUq83E0Mgm0HFgFl9ScFeZ','sms','sms notices','797a1ec2b1255ca8ee7d4eb9df1daef0',NULL,'+8619900000137','registered',NULL,'sent',1,NULL,1798172048530,1798172078547,NULL);
INSERT INTO "outbox" VALUES(109,'msg_jKz0msnGgoKt7mk6dKRyTDoe','sms','sms notices','797a1ec2b1255ca8ee7d4eb9df1daef0',NULL,'+8619900000137','activated',NULL,'sent',1,NULL,1798172048605,1798172078623,NULL);
INSERT INTO "outbox" VALUES(110,'msg_3kNkag7sGPBwpyNsvF7dx3z6','sms','sms notices itou','797a1ec2b1255ca8ee7d4eb9df1daef0',NULL,'+8619900000137','password_reset',NULL,'sent',1,NULL,1798172048637,1798172078648,NULL);
INSERT INTO "outbox" VALUES(111,'msg_Mu7WPkGtRdGbmYgdUQkzV79x','sms','sms notices shop','f323f6d8c84b8b3322a0ecd5eb8b3b7f',NULL,'+8619900000138','registered_by_partner',NULL,'sent',1,NULL,1798172048652,1798172078666,NULL);
INSERT INTO "outbox" VALUES(112,'msg_4c662e72c2a5fe7d0459b39e','sms','sms codes','f323f6d8c84b8b3322a0ecd5eb8b3b7f',NULL,'+8619900000138','sign_in_code',NULL,'sent',1,NULL,1798172048673,1798172078683,1798172648673);
INSERT INTO "outbox" VALUES(113,'msg_6ArtoelNnGhDRD78Bx1NodB6','sms','sms notices shop','ff212c270514e17506c92a796b348cce',NULL,'+8619900000139','registered_by_partner',NULL,'sent',1,NULL,1798172048725,1798172078738,NULL);
INSERT INTO "outbox" VALUES(114,'msg_ffa5f37acf925c4c2fe2da12','sms','sms codes','ff212c270514e17506c92a796b348cce',NULL,'+8619900000139','sign_in_code',NULL,'sent',1,NULL,1798172048765,1798172078775,1798172648765);
INSERT INTO "outbox" VALUES(115,'msg_CgHbb4uh7iZfinCms86nq4ve','sms','sms notices','c76acd52c56d30c6e544f0578512970f',NULL,'+8619900000139','registered',NULL,'sent',1,NULL,1798172048829,1798172078841,NULL);
INSERT INTO "outbox" VALUES(116,'msg_aee4f759a506b0078766655e','sms','sms codes',NULL,NULL,'+8619900000140','register_code',NULL,'sent',1,NULL,1798172048877,1798172078888,1798172648877);
INSERT INTO "outbox" VALUES(117,'msg_bpCVORIAjTcWjy6GMolbvenV','sms','sms notices','095a1ce3da2c57dc1acbf681d1939625',NULL,'+8619900000140','registered',NULL,'sent',1,NULL,1798172048909,1798172078929,NULL);
INSERT INTO "outbox" VALUES(118,'msg_MIpkmme7lrktNSMzdNKhmpje','sms','sms notices','095a1ce3da2c57dc1acbf681d1939625',NULL,'+8619900000140','password_locked',NULL,'sent',1,NULL,1798172048996,1798172079013,NULL);
INSERT INTO "outbox" VALUES(119,'msg_SZHaHzT42pqYMXSqTXtC1Mxd','sms','sms notices shop','86c02847917febadee803d94335b7cbf',NULL,'+8619900000141','registered_by_partner',NULL,'sent',1,NULL,1798172049017,1798172079026,NULL);
INSERT INTO "outbox" VALUES(120,'msg_3c2a9f1ede093696761279f8','sms','sms codes','86c02847917febadee803d94335b7cbf',NULL,'+8619900000141','sign_in_code',NULL,'sent',1,NULL,1798172049068,1798172079082,1798172649068);
INSERT INTO "outbox" VALUES(121,'msg_XwcgN2d2ocSZ9wYnUGMTYgFZ','sms','sms notices','86c02847917febadee803d94335b7cbf',NULL,'+8619900000141','account_opened',NULL,'sent',1,NULL,1798172049233,1798172079274,NULL);
INSERT INTO "outbox" VALUES(122,'msg_qLPYsiWAcT36foKSU18sIsDs','sms','sms notices shop','cb09e658e419917370da4ecec5ac787a',NULL,'+8619900000142','registered_by_partner',NULL,'sent',1,NULL,1798172049305,1798172079323,NULL);
INSERT INTO "outbox" VALUES(123,'msg_ed6b3be5f87f0c87e8dc7e39','sms','sms codes','cb09e658e419917370da4ecec5ac787a',NULL,'+8619900000142','sign_in_code',NULL,'sent',1,NULL,1798172049369,1798172079389,1798172649369);
INSERT INTO "outbox" VALUES(124,'msg_3Vx529NCTg47Gq3tcqJPfJDp','sms','sms notices shop','bd825b2479168b219289ca2e8b575677',NULL,'+8619900000143','registered_by_partner',NULL,'sent',1,NULL,1798172049456,1798172079473,NULL);
INSERT INTO "outbox" VALUES(125,'msg_9477136faa14af5cbdc98d10','sms','sms codes','bd825b2479168b219289ca2e8b575677',NULL,'+8619900000143','sign_in_code',NULL,'sent',1,NULL,1798172049513,1798172079522,1798172649513);
INSERT INTO "outbox" VALUES(126,'msg_IsbCwHwO1pZMzMaCKXk4dvmH','sms','sms notices','bd825b2479168b219289ca2e8b575677',NULL,'+8619900000143','account_opened',NULL,'sent',1,NULL,1798172049589,1798172079602,NULL);
INSERT INTO "outbox" VALUES(127,'msg_c1K9yYVs1y0ulHwG4MK1SqE7','sms','sms notices','bd825b2479168b219289ca2e8b575677',NULL,'+8619900000143','activated',NULL,'sent',1,NULL,1798172049616,1798172079630,NULL);
INSERT INTO "outbox" VALUES(128,'msg_A8ljRulT7Q76Jf9QWTEsKh2a','sms','sms notices','bd825b2479168b219289ca2e8b575677',NULL,'+8619900000143','authorised',NULL,'sent',1,NULL,1798172049682,1798172079709,NULL);
INSERT INTO "outbox" VALUES(129,'msg_HG8UtvyzDqI9QnxOGrVMF02G','webhook','partner shop','bd825b2479168b219289ca2e8b575677','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172049682,1798172079706,NULL);
INSERT INTO "outbox" VALUES(130,'msg_935fe2088d3e58dc98bbe5f4','sms','sms codes','bd825b2479168b219289ca2e8b575677',NULL,'+8619900000143','verify_code',NULL,'sent',1,NULL,1798172049779,1798172079792,1798172649779);
INSERT INTO "outbox" VALUES(131,'msg_uLcS7qK9B1Z7bBtycFTidxmN','sms','sms notices shop','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'+8619900000144','registered_by_partner',NULL,'sent',1,NULL,1798172049829,1798172079847,NULL);
INSERT INTO "outbox" VALUES(132,'msg_33bb63b657d82f8827455f37','sms','sms codes','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'+8619900000144','sign_in_code',NULL,'sent',1,NULL,1798172049906,1798172079921,1798172649906);
INSERT INTO "outbox" VALUES(133,'msg_224ckvN0qBMz2P02qLpI7t2f','sms','sms notices','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'+8619900000144','account_opened',NULL,'sent',1,NULL,1798172050010,1798172080029,NULL);
INSERT INTO "outbox" VALUES(134,'msg_ulWVo1Vaj2eaIUw4bkYMejFv','sms','sms notices','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'+8619900000144','activated',NULL,'sent',1,NULL,1798172050054,1798172080076,NULL);
INSERT INTO "outbox" VALUES(135,'msg_sKSe0CdYmpy6pZ1tRSf8pxCv','sms','sms notices','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'+8619900000144','authorised',NULL,'sent',1,NULL,1798172050145,1798172080164,NULL);
INSERT INTO "outbox" VALUES(136,'msg_bMG2Jc5xtAWrhCv1nWOxjioi','webhook','partner shop','d98cb732aa59977a4c99aa0db56e4ec7','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172050145,1798172080162,NULL);
INSERT INTO "outbox" VALUES(137,'msg_M3GnPFdRuBmInqgN0FLjwDz2','webhook','partner shop','d98cb732aa59977a4c99aa0db56e4ec7','shop','http://shop.test/app/notify','opening_status',NULL,'sent',1,NULL,1798172050206,1798172080225,NULL);
INSERT INTO "outbox" VALUES(138,'msg_e069320bfe34cf16dad043df','sms','sms codes',NULL,NULL,'+8619900000145','register_code',NULL,'sent',1,NULL,1798172050334,1798172080351,1798172650334);
INSERT INTO "outbox" VALUES(139,'msg_ee6760d81f975372221677e9','sms','sms codes',NULL,NULL,'+8619900000146','register_code',NULL,'sent',1,NULL,1798172050391,1798172080405,1798172650391);
INSERT INTO "outbox" VALUES(140,'msg_DTQoacvHz055Z4MfXjfLWgTi','sms','sms notices','45e897479563aea48d5182d94445ba7f',NULL,'+8619900000146','registered',NULL,'sent',1,NULL,1798172050421,1798172080440,NULL);
INSERT INTO "outbox" VALUES(141,'msg_3cf37f27988cf925a0c488bb','sms','sms codes','45e897479563aea48d5182d94445ba7f',NULL,'+8619900000146','sign_in_code',NULL,'sent',1,NULL,1798172050467,1798172080478,1798172650467);
INSERT INTO "outbox" VALUES(142,'msg_8f80cab6f1cc199c5b0ff68b','sms','sms codes',NULL,NULL,'+8619900000147','register_code',NULL,'sent',1,NULL,1798172050505,1798172080515,1798172650505);
INSERT INTO "outbox" VALUES(143,'msg_c17aktR3W3bJRvsbRuj08H2G','sms','sms notices','70687601a6028535095da1b912f853b9',NULL,'+8619900000147','registered',NULL,'sent',1,NULL,1798172050558,1798172080569,NULL);
INSERT INTO "outbox" VALUES(144,'msg_5c0109a2f508d0d9325c27b3','sms','sms codes','70687601a6028535095da1b912f853b9',NULL,'+8619900000147','reset_code',NULL,'sent',1,NULL,1798172050589,1798172080599,1798172650589);
INSERT INTO "outbox" VALUES(145,'msg_207ed74ff1bd89879fe693f6','sms','sms codes',NULL,NULL,'+8619900000148','register_code',NULL,'sent',1,NULL,1798172050626,1798172080639,1798172650626);
INSERT INTO "outbox" VALUES(146,'msg_I3fvEun3mQql4DuwWGjVslFL','sms','sms notices','d2b60390880e4162f913a885596f027f',NULL,'+8619900000148','registered',NULL,'sent',1,NULL,1798172050653,1798172080673,NULL);
INSERT INTO "outbox" VALUES(147,'msg_f3235877f2561215f2307df0','sms','sms codes','d2b60390880e4162f913a885596f027f',NULL,'+8619900000148','reset_link',NULL,'sent',1,NULL,1798172050711,1798172080720,1798172650711);
INSERT INTO "outbox" VALUES(148,'msg_4fa00e2d47cf568b827a78b4','sms','sms codes',NULL,NULL,'+8619900000149','register_code',NULL,'sent',1,NULL,1798172050769,1798172080778,1798172650769);
INSERT INTO "outbox" VALUES(149,'msg_z94esHraU8al5uvzhjCwfj0w','sms','sms notices','64b46ab2ed8bb18837010c347a88b989',NULL,'+8619900000149','registered',NULL,'sent',1,NULL,1798172050802,1798172080816,NULL);
INSERT INTO "outbox" VALUES(150,'msg_0ff041a359a9ac2f285e01ba','email','email codes','64b46ab2ed8bb18837010c347a88b989',NULL,'test@example.com','verify_code',NULL,'sent',1,NULL,1798172050852,1798172080863,1798172650852);
INSERT INTO "outbox" VALUES(151,'msg_c9ea507df86735237a146e78','sms','sms codes',NULL,NULL,'+8619900000150','register_code',NULL,'sent',1,NULL,1798172050906,1798172080917,1798172650906);
INSERT INTO "outbox" VALUES(152,'msg_egPDQRxjzgh9W4D0nuWI8E6D','sms','sms notices','7cae2c582f3a405f37ec43da2cea42c4',NULL,'+8619900000150','registered',NULL,'sent',1,NULL,1798172050954,1798172080965,NULL);
INSERT INTO "outbox" VALUES(153,'msg_PwheIKFQufm0QvOzJR3sYaso','sms','sms notices','7cae2c582f3a405f37ec43da2cea42c4',NULL,'+8619900000150','activated',NULL,'sent',1,NULL,1798172050998,1798172081007,NULL);
INSERT INTO "outbox" VALUES(154,'msg_fb5fb335d321cdd6ffd56720','sms','sms codes','7cae2c582f3a405f37ec43da2cea42c4',NULL,'+8619900000150','pay_password_code',NULL,'sent',1,NULL,1798172051040,1798172081053,1798172651040);
INSERT INTO "outbox" VALUES(155,'msg_42532e879ce2a6c16703e9a2','sms','sms codes',NULL,NULL,'+8619900000151','register_code',NULL,'sent',1,NULL,1798172051082,1798172081093,1798172651082);
INSERT INTO "outbox" VALUES(156,'msg_RAjQDkSidRv9waRPKBLaKwO7','sms','sms notices','160170fe5f292cfe730f01334d5975a7',NULL,'+8619900000151','registered',NULL,'sent',1,NULL,1798172051113,1798172081129,NULL);
INSERT INTO "outbox" VALUES(157,'msg_b283f6403872b82e0bbb47ae','sms','sms codes','160170fe5f292cfe730f01334d5975a7',NULL,'+8619900000151','change_contact_code',NULL,'sent',1,NULL,1798172051154,1798172081166,1798172651154);
INSERT INTO "outbox" VALUES(158,'msg_3LUzxVoTZgvp9QAvwnsqXAW1','sms','sms notices shop','d41b166a8e8e5be79c75ac77c7678f87',NULL,'+8619900000153','registered_by_partner',NULL,'sent',1,NULL,1798172051190,1798172081204,NULL);
INSERT INTO "outbox" VALUES(159,'msg_10af7cf93ecb86de724f46e9','sms','sms codes','d41b166a8e8e5be79c75ac77c7678f87',NULL,'+8619900000153','verify_code',NULL,'sent',1,NULL,1798172051245,1798172081255,1798172651245);
INSERT INTO "outbox" VALUES(160,'msg_cf885d6b1a5ccd5ac6b78981','sms','sms codes',NULL,NULL,'+8619900000154','verify_code',NULL,'sent',1,NULL,1798172051276,1798172081297,1798172651276);
INSERT INTO "outbox" VALUES(161,'msg_c8eae15844bf07427cddfc17','sms','sms codes',NULL,NULL,'+8619900000155','verify_code',NULL,'sent',1,NULL,1798172051325,1798172081334,1798172651325);
INSERT INTO "outbox" VALUES(162,'msg_a7c6713a370df2ceb3ce9505','sms','sms codes',NULL,NULL,'+8619900000156','register_code',NULL,'sent',1,NULL,1798172051376,1798172081390,1798172651376);
INSERT INTO "outbox" VALUES(163,'msg_83zaiWceHGFObW1v35EyCgJz','sms','sms notices','6769279b34e75665381c5b682677ba7c',NULL,'+8619900000156','registered',NULL,'sent',1,NULL,1798172051434,1798172081447,NULL);
INSERT INTO "outbox" VALUES(164,'msg_XeJ4GalKRVuofC91OsBu8WeL','sms','sms notices','6769279b34e75665381c5b682677ba7c',NULL,'+8619900000156','activated',NULL,'sent',1,NULL,1798172051472,1798172081481,NULL);
INSERT INTO "outbox" VALUES(165,'msg_86fd29db026866195b057619','sms','sms codes','6769279b34e75665381c5b682677ba7c',NULL,'+8619900000156','sign_in_code',NULL,'sent',1,NULL,1798172051493,1798172081505,1798172651493);
INSERT INTO "outbox" VALUES(166,'msg_61f4c4a4375879f6a5bb88ff','sms','sms codes',NULL,NULL,'+8619900000157','register_code',NULL,'sent',1,NULL,1798172051569,1798172081580,1798172651569);
INSERT INTO "outbox" VALUES(167,'msg_AMw0AjzU9Pp0jivG9NWCj458','sms','sms notices','20524b91e90d9996e9faac828d50ea93',NULL,'+8619900000157','registered',NULL,'sent',1,NULL,1798172051618,1798172081633,NULL);
INSERT INTO "outbox" VALUES(168,'msg_K1ptc4JOWWdS41lmpGGRGd2d','sms','sms notices','20524b91e90d9996e9faac828d50ea93',NULL,'+8619900000157','sign_in_method_added',NULL,'sent',1,NULL,1798172051699,1798172081708,NULL);
INSERT INTO "outbox" VALUES(169,'msg_9f8a76e7b345806903e0a306','sms','sms codes',NULL,NULL,'+8619900000158','register_code',NULL,'sent',1,NULL,1798172051806,1798172081823,1798172651806);
INSERT INTO "outbox" VALUES(170,'msg_yDRqYseYXa3VwMyQVoeNfrBK','sms','sms notices','86af9646c644bd579013c31bf7a58e99',NULL,'+8619900000158','registered',NULL,'sent',1,NULL,1798172051866,1798172081885,NULL);
INSERT INTO "outbox" VALUES(171,'msg_f178afe3d85f1e1f558ca9bc','sms','sms codes',NULL,NULL,'+8619900000159','register_code',NULL,'sent',1,NULL,1798172052009,1798172082025,1798172652009);
INSERT INTO "outbox" VALUES(172,'msg_EYbxlu4X82dopJ6XytO0O5jp','sms','sms notices','79894a458dad1c1783d0218ce222c891',NULL,'+8619900000159','registered',NULL,'sent',1,NULL,1798172052058,1798172082067,NULL);
INSERT INTO "outbox" VALUES(173,'msg_31856aaf210b192887ae9ad6','sms','sms codes',NULL,NULL,'+8619900000160','register_code',NULL,'sent',1,NULL,1798172052119,1798172082133,1798172652119);
INSERT INTO "outbox" VALUES(174,'msg_z6girufauZIDMRJ2pEiDtIFk','sms','sms notices','c966585a5dc45e3e1e0a2d42040ae0cb',NULL,'+8619900000160','registered',NULL,'sent',1,NULL,1798172052171,1798172082193,NULL);
INSERT INTO "outbox" VALUES(175,'msg_82b2d31a3413dc883789d889','sms','sms codes',NULL,NULL,'+8619900000161','register_code',NULL,'sent',1,NULL,1798172052246,1798172082259,1798172652246);
INSERT INTO "outbox" VALUES(176,'msg_HX2x613YBUgiaNFs8TIuFWT1','sms','sms notices','68524ecdbdda639bb7b7a87580c2f359',NULL,'+8619900000161','registered',NULL,'sent',1,NULL,1798172052293,1798172082305,NULL);
INSERT INTO "outbox" VALUES(177,'msg_4f8190ea7ca5bd5c33cee319','sms','sms codes',NULL,NULL,'+8619900000162','register_code',NULL,'sent',1,NULL,1798172052334,1798172082344,1798172652334);
INSERT INTO "outbox" VALUES(178,'msg_WPdDQPzTZOuVa5eycaRDoR3L','sms','sms notices','7432cfe67dd5dd62823668b1925eef81',NULL,'+8619900000162','registered',NULL,'sent',1,NULL,1798172052363,1798172082381,NULL);
INSERT INTO "outbox" VALUES(179,'msg_c15271ce4b38f57de15303bb','sms','sms codes',NULL,NULL,'+8619900000163','register_code',NULL,'sent',1,NULL,1798172052417,1798172082427,1798172652417);
INSERT INTO "outbox" VALUES(180,'msg_S4BzMBLDo2zp9X8VH7N0Jzvp','sms','sms notices','b47a2637fe828bce3e518cedcb605269',NULL,'+8619900000163','registered',NULL,'sent',1,NULL,1798172052451,1798172082457,NULL);
INSERT INTO "outbox" VALUES(181,'msg_1uylrPAzh81Vyl8k3af0i63t','logout','logouts tours','b47a2637fe828bce3e518cedcb605269','tours','http://tours.test/app/logout','logout','a67f4db2.pwIh4aDNp5lIAAnwKvoNszCuuTaeO7suaeQrGmRGnH4TKXatOVL4aX78uB7swnUyjcNzk24Hj/z4b3tSGhyXk44aNX6GLkMmpsCRfoEMJxZ5Oqykfh4wZKhMYBO4ZnrVsrAYYycfbsYxOp1PF5PQ2g2IVF/U+5YGJ6Yawag+I2Vb/DE=','queued',1,'HTTP 503',1798172052506,1798172057925,NULL);
INSERT INTO "outbox" VALUES(182,'msg_YFTs0OjBLCAwoXByHlBJ0NCF','sms','sms notices late','b7d1c5d242a77dabc1394468fc5566f6',NULL,'+8619900000165','registered_by_partner',NULL,'sent',1,NULL,1798172052527,1798172082532,NULL);
INSERT INTO "outbox" VALUES(183,'msg_4232a40f8fa088e8c0cccc7d','sms','sms codes','b7d1c5d242a77dabc1394468fc5566f6',NULL,'+8619900000165','sign_in_code',NULL,'sent',1,NULL,1798172052558,1798172082567,1798172652558);
INSERT INTO "outbox" VALUES(184,'msg_Dt1BTbqxQojaWTYCriIV0tPu','sms','sms notices','b7d1c5d242a77dabc1394468fc5566f6',NULL,'+8619900000165','account_opened',NULL,'sent',1,NULL,1798172052621,1798172082630,NULL);
INSERT INTO "outbox" VALUES(185,'msg_3PWegUODf5PDeeZOHkm8CEg2','sms','sms notices','b7d1c5d242a77dabc1394468fc5566f6',NULL,'+8619900000165','activated',NULL,'sent',1,NULL,1798172052642,1798172082657,NULL);
INSERT INTO "outbox" VALUES(186,'msg_S9mG9DlNA0oqP490Td738p0Q','sms','sms notices','b7d1c5d242a77dabc1394468fc5566f6',NULL,'+8619900000165','authorised',NULL,'sent',1,NULL,1798172052701,1798172082728,NULL);
INSERT INTO "outbox" VALUES(187,'msg_WAPGTDwi7mFtlbEJ2QLGV2LW','webhook','partner late','b7d1c5d242a77dabc1394468fc5566f6','late','http://late.test/app/notify','opening_status','a67f4db2.3l9+nLtPRvuw4P66TOxdNqhxFz3cFuqniY+MOo5chfk5h/mbwTN4lbyJqLqOCPx9TDigiGF8r/jKTHipXziOFGzc2e6uMc9veW5NBeTrI0lALINgU2MeeoO7LRiTbFhBgZqc7Vh9MTIYE/fwHZuel+0+EcobOzYpxLu4YmhsxKYluNkOPY1uAo520Qbmtpnsq+H9ljqzd7LezM1C+NPNigE4ET/vX//asSQIA+rCuyrnP76uNZt3USsymx/esP2TmxrfQsQGlwCf7Egw9At3gZgUe2ZUENsi+mv/NgKQzu5Jd4AFpwWlWfek4gEZ9vEBYI2f8fHOBUvr8e5pOS+nYTHGw0jyt5jY0JIotb+VffEtykHXWI53omIJDkzRxjJnCPK/LYDxrHB+y2HIimt5MQCON++qt6cVxGTNcPzz6u6dGA47FEOKDoKK0/5ImaqGOYVYM+XXlJeuMpnkvX+6Pp6Q9DKKi2dL0WMM/VTYu8o0jFOlTF35n6rUFCyJuL24WtvN5MNWf238+BF7uFjIEWxp6+me8FoQGHiznfYM4FZje4HJ51dBg4Ce9mcPMhexpTtA9GDmb2rpGYpT3/klRWe/oo07dx3Vws4AckxBmpQbmEXca+sq/b0thEN4Z1thLi5lCg==','queued',1,'HTTP 503',1798172052701,1798172058020,NULL);
INSERT INTO "outbox" VALUES(188,'msg_0e8db5f8976a2bf17b6cb33c','sms','sms codes',NULL,NULL,'+8619900000166','register_code',NULL,'sent',1,NULL,1798172052761,1798172082769,1798172652761);
INSERT INTO "outbox" VALUES(189,'msg_ma8OTo3sC8xDNebgKBZZylX7','sms','sms notices','d4388116a3b38b4dc2ed5c99aa5d5d5c',NULL,'+8619900000166','registered',NULL,'sent',1,NULL,1798172052811,1798172082833,NULL);
INSERT INTO "outbox" VALUES(190,'msg_km3L4A0QNzBNtbGnqd2LHn8N','logout','logouts forum','d4388116a3b38b4dc2ed5c99aa5d5d5c','forum','http://forum.test/app','logout','a67f4db2.H718XDgXGyL6++E1+D+aUMlgGlSKUU7DAmN+bkqRFkhtCmxXbuTq7NZvRRJBFfWha3wCb3f9G/NYBfd6h6wpB+ItuC/azb01G/oY1XgerTay5+Xmzs0mUVzvWViI1ePjU/upidAl3thNjdJA/PcbLXjJ1SiOajrnfevVRYzvThvSCeO9yGvUUxdJDa3AZT1qsoZQas3vE4lT3ULRycIdQF2IGrVjjReWkBfyi1La6GZsJaxCO/q7qqsWftadNNyEFB2A2NdNiIhZjJHuqXlXPjM74repBAtGPAyOMfn18iKCWJINlieewa5/t09LtfF+1VsnGeml/HlhDwKKsRx8fegCINxqBV/xZ4f3s7ofkMpQkDnvXvlVho7Me170+LTCfmc+ri3CI5UojxlDR3gX7vXmto9Mpy25t9BJ42v3JBerfn6V7XePY3qpwanRqjfH2Ghnee/6W8nYkzuPG2vUvm2EiP5RCJrqKW5mcTF7cRninXWmjNsATdCA+UEzOMnR2hAGTAx2AYtphwCy+t0=','queued',1,'HTTP 503',1798172052856,1798172058329,NULL);
INSERT INTO "outbox" VALUES(191,'msg_1rXVif37j7okeVYo0klje4pp','sms','sms notices shop','2b60ee0c728e98f71de382f2e376f4bd',NULL,'+8619900000164','registered_by_partner','a67f4db2.L6uR9dsnIdjt5os/zocEfjlFFZG8Bl9tVpdkhKjb4bKEamUf5xc3ZW8UOCasFBRTQOcJ2nhWMfUk6KEDtUPx8dsgx1fViLR2LYk6X8ny68J+dzQ0LqoFIBLA4A3Nh5bGQ10of//MHnK5m5HbvwlgFHlso/srvK9IGVNis0FGYLTYkEXdHrvP','queued',1,'HTTP 503',1798172052874,1798172058357,NULL);
INSERT INTO "outbox" VALUES(192,'msg_O0OdhPicxrOfUnV389IDPm9K','webhook','events pushed','6eef91d3b80f8ff25ccab0f49104a2e5','pushed','http://pushed.test/app/notify','event','a67f4db2.lz7ZjPOhs1rJoWpRRSyccCO9vnMQSFJmQ2DLMVSu4cMdDVRgmiR2mbBi3Yks7KNs3hewt61TFxbsXyAGDkdPlLL/tnkidr7y7IltVkeqUPSX7hba7o0o+8d0EZL9nWIHCgD2HhI9HiyfprSF8CWUoeorAlmYPvCQ+vNUpUaUVHnZG0CHwD5fVGwgfA/X5OG/Y2jOsgPx/L3YmN3/5N9+x5sKlRC1uf9Va6bE/w8V+HmvT1Mj4csKuPD/T+KINGjcYAzD6ADasFM75GHklXtiZB14ek+XQkfNdVUHj8EnObJKblCcfL7d6cqaBK0yby3sSRoLCz58rXAEWM1554efBST3/B3pnXFCOJuZ/N9liMTsdV8Vf4JJiCpmrhJGyq4G3DFHVFouHdAnhTEHU3cgi6KbiOS4lc9wzkFuEbfYVWhR2Rxl1PKoonvk8qpQKRc1U3A1zDELCDudFW3HUVEcnYJB','queued',1,'HTTP 503',1798172052894,1798172058205,NULL);
INSERT INTO "outbox" VALUES(193,'msg_nMW3VzAeEF3AEMSD1WEJ3l50','sms','sms notices pushed','6eef91d3b80f8ff25ccab0f49104a2e5',NULL,'+8619900000167','registered_by_partner',NULL,'sent',1,NULL,1798172052894,1798172082933,NULL);
INSERT INTO "outbox" VALUES(194,'msg_382FfAEsTSyOb1rXZ6zEiZ7s','sms','sms notices shop','a18a978ea6f28d6da09889c85cbbcfa6',NULL,'+8619900000168','registered_by_partner',NULL,'sent',1,NULL,1798172052941,1798172082948,NULL);
INSERT INTO "outbox" VALUES(195,'msg_be921da21ca84379459a3608','sms','sms codes','a18a978ea6f28d6da09889c85cbbcfa6',NULL,'+8619900000168','sign_in_code',NULL,'sent',1,NULL,1798172052980,1798172082992,1798172652980);
CREATE TABLE partner_links (
    partner_id TEXT NOT NULL REFERENCES partners,
    partner_user_id TEXT NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    account_shared BOOLEAN NOT NULL,
    notify_url TEXT,
    created_at BIGINT NOT NULL, in_question BOOLEAN NOT NULL DEFAULT FALSE, is_borrower BOOLEAN, flow_ended TEXT,
    PRIMARY KEY (partner_id, partner_user_id),
    UNIQUE (uid, partner_id)
);
INSERT INTO "partner_links" VALUES('shop','unproven','b8b1ce2b4a712a3d049f14cd39d6486b',0,NULL,1798172041883,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','unproven_signed_in','5418d619fdd61059a002917c1ed74010',0,NULL,1798172041907,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','borrower','c3f5daf0376053ef968c9a8d9dcb9b7b',0,NULL,1798172041956,0,1,NULL);
INSERT INTO "partner_links" VALUES('shop','authorised','fd4c83754ab435a10037620b178be99c',1,'http://shop.test/app/notify',1798172042253,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','closure_requested','c09af7517422c7f88a352fb5bfc2faa9',1,'http://shop.test/app/notify',1798172042570,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','suspended','da40c098727b3529a903fede90720e89',1,'http://shop.test/app/notify',1798172042981,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','declined','801faa6b3bc7dc4ca3a0f3ecde4cb072',0,'http://shop.test/app/notify',1798172043758,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','flow_begun','2af975f30339b0729852be19546be4b8',0,'http://shop.test/app/notify',1798172043911,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','held','22ce4c0dd0af7b3b88e991c5cc474b22',1,'http://shop.test/app/notify',1798172047790,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','in_question','f323f6d8c84b8b3322a0ecd5eb8b3b7f',0,NULL,1798172048652,1,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','lost_contact','ff212c270514e17506c92a796b348cce',0,NULL,1798172048725,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','half_done','86c02847917febadee803d94335b7cbf',1,'http://shop.test/app/notify',1798172049017,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','ordered','cb09e658e419917370da4ecec5ac787a',0,'http://shop.test/app/notify',1798172049305,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','changing_card','bd825b2479168b219289ca2e8b575677',1,'http://shop.test/app/notify',1798172049456,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','unrevoked','d98cb732aa59977a4c99aa0db56e4ec7',1,'http://shop.test/app/notify',1798172049829,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','proving','d41b166a8e8e5be79c75ac77c7678f87',0,NULL,1798172051190,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('late','unannounced','b7d1c5d242a77dabc1394468fc5566f6',1,'http://late.test/app/notify',1798172052527,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','untold','2b60ee0c728e98f71de382f2e376f4bd',0,NULL,1798172052874,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('pushed','unpushed','6eef91d3b80f8ff25ccab0f49104a2e5',0,NULL,1798172052894,0,NULL,NULL);
INSERT INTO "partner_links" VALUES('shop','bank_pending','a18a978ea6f28d6da09889c85cbbcfa6',0,'http://shop.test/app/notify',1798172052941,0,NULL,NULL);
CREATE TABLE partners (
    id TEXT PRIMARY KEY NOT NULL,
    name TEXT NOT NULL,
    apis TEXT NOT NULL,
    urls TEXT NOT NULL,
    sealed_secrets TEXT NOT NULL,
    disabled BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL
, allowed_addresses TEXT NOT NULL DEFAULT '', events_url TEXT, webhook_overlap_until BIGINT, oidc_client TEXT);
INSERT INTO "partners" VALUES('shop','SHOP Ltd','open','http://shop.test/app','a67f4db2.Niq5eDvKOFwmApl8wSejc2io55XD25KqcctF3nOm6YU6DDQJxJSKQIGUlvmwJ8J6zpTkm3k1sc/TIkLnNijs131CwRNW8Bz8DFbbiF9+guiY7tQmJ7sJjcBSkqxu6PC7/42OaGTA2WtSZEXclZFIQWYLyKknECkgfgXL73L7mmDOSHf7Hp/aOfGiZeFZ46u7ZI7+g9FNWgRHoSfnf1Ef07lyFJZoiQ4hN6dz9bC1j85QOQ==',0,1798172035382,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('late','LATE Ltd','open','http://late.test/app','a67f4db2.EP6HEn8Pc2cpSIyRZPDLI0XHGgV5BCZhKw7LngwKxNc4488G4xewi6ztJ549i/4Ue3ADvaV3O6W9IOKZewVXa+UEhcExPVSWt1otIpOoQkoOe/zmHG4YqpcXWVU2vpGGtRfT0Hk4DSeiCFRdKqsui8tgKoq4rvBBxszA47WN9+Irx/uwG3DPsb8IEe7FGyLpS8Db66yFeKOnlkrCLAgV6lF2X3Xu7H1spnPVcJAyBNlFWw==',0,1798172035571,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('cp','CP Ltd','member','http://cp.test/app','a67f4db2.fhCLgwvyTnAj17zIzMZHI99m9PoextKwP1L5zNOBNUKZupX+KAEqyA3bojZtJtY3rmHzmsZ2ggFMztcgobVTl8MqLvvszRblps8Zny4CzZ4LV5Qsm68U0f5eSWGnwNT35GDm4PsEuzxbBwp5uzAE3yAwbpvu11dYi3oj3RgROkajX0kkjl37MAjck2bQtL239xWKLcjgee1m6EltxCVVNSomUwiLrcXzo88pVam0ZiroZw==',0,1798172035686,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('itou','ITOU Ltd','channel','http://itou.test/app','a67f4db2.8qEKot1mo6jsPQESturUr07kJKv/EPgrBHpEH35frRZ7TaGs0Nc2dG6gP4/PS/qW90qR126zKZQFVZUzBPBLLpybkVLDVtPvVhvl3fzZhmi1eMWuCux2gKcaF6My9oq4edNB/JM38LefeZjcw6WF7UUH0o8LMw87W/zPRjnncebeLKKyB/tcobGPAQsklCZO1Ruc5tXYboQjrsyJeF+o1h6IGSwXigfzGuIxK5dtR4eUhw==',0,1798172035831,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('app','APP Ltd','wallet','http://app.test/app','a67f4db2.E+Pp9sdRJYv59m6Q/cAlgQLztNP0xGGtOO7n+tx60eCWXagsHy7DpeZNhP5fCSfjCCf1XmAmVXuIoKGV+BR0RGav2yZ9e9A9+jf7mOy0V3wTxZAk37ehnqyXU2eGH2U69yQtu3DzXDRoYLALK75dK9dY9pzmshUuvsq/P0xGzSL+j7h7bg3QrVczCKCORo2RYfffQ3v/7ZnWD5ISlrw6K7l0Y0AC1hdTWs0swxjO+mEjMg==',0,1798172035914,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('wiki','WIKI Ltd','sso','http://wiki.test/app','a67f4db2.oU731n6O3Boip9RtBxX2GBgOMx2Yg35vyztpS6e1XF0SUMZYZlvQGXCAFTL8EzgMUlF6TQoSq7nxA8A6YGtI9LkqooHnJh0vol5DVz3mDFu7X+vaglTJpbW0nLN2SUaN98/2rqSlBXnDePLajAtKd/XUteF61A2CYzXNHv//xy5Ex93PazGVXQQMA98ShoEUFC5LRWXtRUBqPrjc45eHfNCSC4JyUMH0sR6MajpVuVW09A==',0,1798172036009,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('forum','FORUM Ltd','sso','http://forum.test/app','a67f4db2.TaxClAtznS+Fvp4CmKGmiAdp9BMU+8AtqsL1CV0zSjYO3Nnun377v7rYSlFrXc9DAEUEHiTxJlKuA/T4QMIlIXirL249NVjLFJ8B5WYDkiQLg7z2epL20dGJ1hOMDiQ5hohnxiOnYxkQfYFyE6/Wn+0J97H23eJ8IpKWoAKQXNJA2qufC6rcVdIdjW3ZOzI1sbNNDBDa9GAIBA9ztifg9ktK8nENnUM+ab89OW6uWziIOw==',0,1798172036120,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('rotated','ROTATED Ltd','channel','http://rotated.test/app','a67f4db2.3JBM5ATuKkJwHdsD7QkfWDbeuJsJ3qzRMwgA1IHhqdbTYVRKQRRmU9fkihL7XzDLUaJJ/U+dCqzSmVVESPUIsRdXWswz5G2ykfwQ7iLEy1hz1RqJye3zEZgw701ub9loliWItnHp2n0MSDQUwPbxrDT88kXTmb1dG0lCcP9w8A6j2qux8DEGsRkJ1yutdpCXPjolKNA9D07notqgo9GFMMbiWobxgrm5EJTmXrcneRXyqOsEkKlRQw+3+hnKY1ZxKVTWAqgHkzb/lao4Vy4i1JsUUqhmsGju8rh4t/UW81XrM/7zCLsx0gnX6d8qItooqfyDzn4o/GUme6CmvnZBEv5wh2+BivaxMJ6cMrB7gtW8zmRik35yg3djRS3hHGtlQtPQFYWtPmevB/VjeNPvpv4yRmeYn5Gps1LY0cETsGCr',0,1798172036265,'',NULL,1798258436777,NULL);
INSERT INTO "partners" VALUES('disabled','DISABLED Ltd','channel','http://disabled.test/app','a67f4db2.hsyhRK25k1D4H57Jj/Yox7c+XrxqCPervG0F38MHQ9RR0+ChsbREQb1rZ33TOBMlA8zfnzKpyJThrTUYubSBdms6FPOnXuhNg66f2QjLvksP/CZnmWeMmd+K2KsZdxC2+ch+7CEKZxmVM8QwVbuV6wgyJsUbGMUcIFUGo7UaMHdRA4sWa7eFuUjXaVBkVFPWQpltZ+blKYVWfSOusxsccxv93xn8mOPeThwl6hyg2qhUAQ==',1,1798172036376,'',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('fenced','FENCED Ltd','channel','http://fenced.test/app','a67f4db2.Ta78vCNnSB540p0iJjBk18gBUnGP+JjCGhm12xOiDTmqMKzBpOZ7V//eWR7zEg2wJkWW3unx24W/l8fzqw/yAnSNZxRlt3GmXx8r8gqnaja84Pl9NMCqJDYbncslwyfD360IzVWGWdXR96tbOfZPwnmKlaUr1lQcsbnHq5ns5Avy4U/4wB5p5P/1BGk8hpdBoHTEl0Ay+cL5rEsD/YBiumAcueBHr3rJ/TgaEbF9rCqWDQ==',0,1798172036500,'192.0.2.0/24',NULL,NULL,NULL);
INSERT INTO "partners" VALUES('pushed','PUSHED Ltd','open','http://pushed.test/app','a67f4db2.bIMdEci32Xqv35nbRbeFnR5+qEgIYrkCVj6H5yd2dI7V7r+4t9IvJdzIOWE8yyPfqILfzOJqA4eEyxai7ET5tF2f8OWMSLTYjVYK59JuAe1B480+uAIerTNEYasjkwz37Y9P5FaT/T6CNROFtUhIpMuQ1M+Zw+PGOUYYNHqciyWXiL3wAcSD8KS+yaVD74gnBC/GPgKNoOFdMydogv/n6eokRqa3/3kNnPYXm7mIZKa/hqvIwF7OEsLMggWsV1SZqfmEWlxfE8IdokRJkcO28kgE3YP7/EPB3RXtAwKNBvDUsJtIefgGXyTjqb+rRlRJ1qtUiIJkqlcNuKSFzSTlLSmMDnCRLazedklq0HWX2sL4WzJRFGykaE9lwabrQQQGP/93l+Y5Mg/UUVY2evveOQNM0TiBc0W9/8rF/6PO+XjK',0,1798172036629,'','http://pushed.test/app/notify',1798258436911,NULL);
INSERT INTO "partners" VALUES('travel','TRAVEL Ltd','open oidc','http://travel.test/app','a67f4db2.+cbUyc/EPZOJl9pWeWmOTJrAtyRoD3XZkoUQGGDiU/f3x7OM9ybPBHBvQmHoSNsg7qYLwQZ96puSLk60FD3NIEQmzqIIOhX4PvZq53v/aGxALdiOEOwPdbNYTLbsvdJM5F7cv4IpJDUF1MX3vHo9TuKBUxQtoJHekKN8xRj7iqvrNilp+vVediS2ux1zPvf5lpwEtaRX3utjnx1T4qHGfaKGQiRe16cfmUpON+6YfXs4Aw==',0,1798172038708,'',NULL,NULL,'{"redirect_uris":["https://travel.example/back"],"post_logout_uris":[],"backchannel_logout_uri":"http://travel.test/app/logout","is_public":false,"is_first_party":false,"algorithm":"RS256","scopes":null}');
INSERT INTO "partners" VALUES('tours','TOURS Ltd','open oidc','http://tours.test/app','a67f4db2.Elj5Cx7LDxNDY8bpnIp1DQaQJb4cPGDjjtUZHTPLecQVyctTfGjJ6NMGmSLU675MLBNrctWg0ZCiqa86EVWu2g7w9+/f17yqC7ivL8/p8yd/FcIhu+CYbcV7MOlo3rqXYgVmUab9NbEkd4kXcvvliewJPpLZp/ibzi3Vw6JTbZkXb39Y9Gw+9HOHHlYqTNd4IhzAghFNn69VtrojsmVOhWr+yjeKvozerR8RFBD3NhnnJQ==',0,1798172038850,'',NULL,NULL,'{"redirect_uris":["https://tours.example/back"],"post_logout_uris":[],"backchannel_logout_uri":"http://tours.test/app/logout","is_public":false,"is_first_party":false,"algorithm":"ES256","scopes":null}');
CREATE TABLE passkeys (
    id TEXT PRIMARY KEY NOT NULL,
    owner TEXT NOT NULL,
    name TEXT NOT NULL,
    sealed_credential TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    last_used_at BIGINT
);
INSERT INTO "passkeys" VALUES('8e24ad7c957b7a8519335564eaea75ace6826940','763d530f26c32a526ef6b47414fef452','Blue phone','a67f4db2.J3KTkEf9zWrjAtCZ3Q+LZFkvwC0eq0+d0qPyAQmvl+z6CrWYRT2j+zbkOLe10pYoh9SgxSUd1LwENgScVdwCppBy5M2Kvt1vGbuFQXgUNwsQbjO5Tqp+yO3XVMCKDvLbPhR2HsqKbuzkn7bH6fyFerKBryPxDlQEMyeQfpL067039b5Lr3icgrTQU7NWVYaH6ACLgPrKUDiS5UklHCbZ4ORrRCRZohKH3hhYP7289qE9o8Q7Ukbym8GWgR2qWjXlOwin0QqkqqT1t2jluL7icVX2Dt/hYT395Eu5f+2yWp1xdVUWSLz1BNjy4cDfy1zDWfL/8qAuUHEAwAqSJZ+otACF5SmN9a1ut2Ol53gYfk1vBbXoirdm6cOwtZsLRV4fBvLi4uJmDSxat33JrFpAgCiz2OsWD1NindqOVAD+Bg==',1798172044149,1798172044180);
INSERT INTO "passkeys" VALUES('96b9f9b902fa5b11bab94063dc25421606da913c','staff:keyholder','Blue phone','a67f4db2.2pB/lJrjtDHpXnT624K4usxV5wEkKju3ZPMqUv1muR43hH15kuKl7k/2IabeLYPGKriUBaYHIIDqvlgOH/LjknimZQQSrUJubCCI4V6I0uW/VwI0iI4+0NiF9QrJVZ3qkYdZdKsRX9mbY4tsn+Yaj6fpMQSw9/CM3p7/u9RWMHV3/HHC7eoMFDBVF6JPaEJI8/oGOuMy/V/GhooH87vnZex23ZptGnIGvTmAi3cRto/UXpk1Uw7PMkUrQEu2Y9FfL60aIXek5uftCyV19UT/8BONetZKnfS3KrfilLqllKG0pqQQqMQpdln0J/qEZNfWqHaqK7Mvec3ISBd9pyss9rm7BYM6N4SZsWN0JCTqN/mNWCssizxXq8E1rOKgw2NveL1hvXq0n+A+87ITUgrUoGIeHJEicKUIN1qComGUs/1y',1798172046813,1798172046857);
INSERT INTO "passkeys" VALUES('5373a74bb8bf133a2acacb8c68df69f89114842c','20524b91e90d9996e9faac828d50ea93','Blue phone','a67f4db2.1868YMoA8Cx8o8HLDffO5IFH8WbfDJKZCIv6D+3annRP0EAYRziAkLjgfzHh5GzsNFmc2S5Lvt5hJ0YQMleqsRBN+a6hVaJ7Thj+2z0NfLcQzU0rgdUzhQf01pdzkCw2aQIyy4xLgIw/u13gTKCfnIsGWobrWSUgIt6pz10p0C/5tDbg7hdN10tAmwHKwvKTnOyRQTWH4bo2tvwdZRB7tws57AwC4Kg/pYg7Q3xI1rptIKgxV2n+oMyrwVBbIOhSvYEi5PRHgewQ3zz9tn0Z6d5dgHHQfRGTA67qcD897K7p2UnuL5Edcn9uD3zrTERt+67wtci4+ieV4iBcNfiHT/HsIK401rrfPVmKHBpp79kfxK6uQD1SBMKBaj5TUlEpS9mg4gKU3Y0fpGw470a+NCNgHCgMTOgjA2jz90EQV+2Z',1798172051699,NULL);
CREATE TABLE passwords (
    owner TEXT NOT NULL,
    kind TEXT NOT NULL,
    hash TEXT NOT NULL,
    stamp TEXT NOT NULL, by_code_alone BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (owner, kind)
);
INSERT INTO "passwords" VALUES('staff:viewer','login','4a96a82c:a67f4db2.vlaQVapNHlXDGHiEGjfwRz39GpiCy2UJwIDsj+E9zNcXoJ6qKLx1qKRsaZKeEc6e0WqWx8hb9/GLgaClPor6WYNr3Sfot95lfLV381eiu/YO1W7Af4tsbqGR+8g3EBsz+VKeWqBSboXsx8Ef6pzqKNcXl/kP015u8xreFYZJZQEX+jHtYgZHew==','Ki6lu0D7jM8K',0);
INSERT INTO "passwords" VALUES('staff:support','login','4a96a82c:a67f4db2.vhPf5XQ28zkLrE2s26cBbDahJkt/PCwW1+R/Txbe0kK0S1GYqR7MoCquxbjRjTpExKB/fO8Jy1Vs69bvZS4KUE1K7kMmOqqWe49Tgqt3pdwFaMH2ajiB4TZ8jQa34KR3zFfFTa4LaSwCSQ05Xm/scyfyiFT8PG8/esL69HJWqMoyl+g7xtxs5g==','9KIu0GHjTYE5',0);
INSERT INTO "passwords" VALUES('staff:admin','login','4a96a82c:a67f4db2.tEXkxMA7FI1+L/CMZVsWgpWT5MyJEuPZ3qy0Ek1W9I1jG3RtCk77K9WW24vmlrEeHGjg/13cEDEduQr/GaTeRnjQTOlnynPOQCq6fYdjzqUWySVQOjiNqTfb2+5OiZcDP3uzg+YPuG9NAHptKyXeXPu9s+MOPLyvDF+w8Est6Nxs4rJuRfS6HA==','CTJPVxnIyYbZ',0);
INSERT INTO "passwords" VALUES('4b1443f9ed5fa5ab6880957eaf6219d1','login','old:a67f4db2.X6mnwsN3Uh3VfBRBpRTQ/P/qHR9EvyGJNJSm16Ewz8LMXL13iw1ebHTJfgK2BvtXfioCiNPkYM3oAyrs0cIWC9h2kXPHcFkZUeofuZMB3Syh50ZZBwp92jRQOlHA8lFVTZig3ZgzWZp92rWU5dRY1p8=','0jWB0B0QK2OT',0);
INSERT INTO "passwords" VALUES('4b14981b43f009363b83d99d5b21bd55','login','old:a67f4db2.5t1m1QK/DLpduJDOWLh+RnhMglFGHb3dgCy9Qtc7MCSgUIgLcfZft92iE7HSaRUjpsrg6+Bgz/8DZUyIs/gwgQrQOixSH6WEcz2wprXHTyZ7wA==','ewSjNzes5viA',0);
INSERT INTO "passwords" VALUES('4b14981b43f009363b83d99d5b21bd55','payment','old:a67f4db2.sPWT1fxKl+gppgTAU07zwrooq5isTXVdjJVKYT0pBhHhKaBJ1w+6lUwOtGByPS/Gduu890NZG/S1nSOrOq0D55090xG3DVY54DZ5DCLMceWjiQ==','mRd0EnyYrFWt',0);
INSERT INTO "passwords" VALUES('6c40fd6d7b84451162a1b19641498816','login','4a96a82c:a67f4db2.Q8s/USQHEL+pnP7tlowfsLztNsccQXzcLnrWRqj9N7wExFeE/ZqQJ2LrkWo5yuzyeqz2NkiTwYIn07tmqWIw64Gk/p/W3FCfH9WUlr83ocMxh5KuMFRwkgioQ+BUSZJLua6ekXSoK/ioua3K4aqU94F/8jSeo6v8y6CCUgIUnIDEUkQIdGRu2Q==','438tEbxALqi3',0);
INSERT INTO "passwords" VALUES('6c008bb7b60bc22f2c64dc5fc23f64e4','login','a67f4db2:a67f4db2.ZalkeZb+6EEAfnRnS9FgJ9f0dVKraRv/J2Y1VIiWTHhmmt5J8/s5o6pgOSaM9817LLAVWE1myJnpLT3oelUM8jISedDdLTIubGdG50KXTsBjcJl1uvrmekQ8CMq/4j6cA8FL6Keh4G3WOGcIXTvc9MZxoKaOtczjpk+ldPsVat2G+cPlI4n4A9v0w/QAI0/5NA==','bn3KiOzU4AsX',0);
INSERT INTO "passwords" VALUES('6c008bb7b60bc22f2c64dc5fc23f64e4','payment','4a96a82c:a67f4db2.CoMoyehfai3E/JCwrf5OpyDsnRXjAmpCFc7+cu888c0SITtbkD/Ihjwd3ZPbysV0ABvogVzjI17HMrpbdAQbL5/qiYJxSIMnciJQOdLksfrl5gCM1dt8yMhsUUcCaVRmZ/nydYYxDp1S92Essxiv0Wdos3fENxMqff1xrCiyhFBpb876yr4ozg==','a868JTAYaV6p',0);
INSERT INTO "passwords" VALUES('722ac2a3f18ed50633d450ba879dcfc9','login','4a96a82c:a67f4db2.Q19KFQnNdwlCVgtes5cR9fyTHkyXwZpzF+TUBDEFTzadGieWXFGtNwTTRuFRl7fUfvZWZNdy9kOhOQQy39rGqkscGRSdYfRrKU6w1O8lp39gQwsxYW5DwGH6aoLLhqxSg9GCKQcPXiPgs0DNbNM0AJwpcmGuMj4faGkfdOoLKaG920obbTKjwQ==','IAunBduFrer8',0);
INSERT INTO "passwords" VALUES('4e2c3f0997b80c915002d7ed43a0d1aa','login','4a96a82c:a67f4db2.obn/QwMEhj8ofLzzCCMvG51mhEWbQcICyw+FIdlTpEw12JDuQdqs7JG4GPKTx39FUYmCFavqDfqjyutrt32V/Rrq+T/yr9GO20P+t+PAdH2s8j8FNkhyH44bikYSrGAwBjby3gA+TftVW7UmMNCM/fLV8g7kPnYIvABZiJZKCn+SRzLgC7s5mw==','Rq7BKodggsot',0);
INSERT INTO "passwords" VALUES('4e2c3f0997b80c915002d7ed43a0d1aa','payment','4a96a82c:a67f4db2.ImgwBXd6hVEu3QHWQFrc1BvtZX9sTx9UcrVvn+qE2cmPDIyz/X+LvvdMCzUDclKcQ27bVUVE/nOpbN15P25VOXjFd1VOMgrGjyUjTWze0pdnjjWYJ6mMpeusUsM1Gcfz3q8IF4S6MlwKzbJtcmKfk56t/QJMCEt9ktgje5ENIA5Vnz7EAzS4BQ==','c18ho0mDNmT9',0);
INSERT INTO "passwords" VALUES('2274ca55f48de52b528687ee2bd6ed17','login','4a96a82c:a67f4db2.L0vm04dHIHNtbjjS9xuUOLittPmU3mvtiqdf05nme5lmeaxsLdzBr2V1O8xrdhfsPBoqQe4BeZjpIozkr8BzJrwakB9CP8CxO6B7bUY/JG876ibefmSPKzu3vt5tdLAehA7NsTGh1xohpz1uu99WsA7Kj2M7CUvbOGas90sCaB3+M62Hlc+ijg==','LHjfRk2AjfuV',0);
INSERT INTO "passwords" VALUES('2274ca55f48de52b528687ee2bd6ed17','payment','4a96a82c:a67f4db2.iaGyRRzAIb3J4XsO5WtloixoO9rlKemHIxk4QY8ycQLUeNLD4TVX8pktoL2YroEL/3MI0+GiTx2RDMmIdy6jrY0hg1U2ucyWl95P1/IImwERbV49A1pe3XvGQGqxFa6fmJpDiTGwlsiz1cvTctOMhf3r6ySua+mGqgBNNfW1vfWyU7cFUbauTw==','1or25ohLamg3',0);
INSERT INTO "passwords" VALUES('a351a5bf33195a6750f5143c89f1bb0e','login','4a96a82c:a67f4db2.hPpVSw1RYdGoUpIE7kmQhn3hK6+Kxix8qD5BRB6gqMXyPZgRjR52K+yvvjoqPFrrhCMDgwotVyjLIwCSjjdbtGGPV12OquXq5PoQYPSefHtO4xgn/z25EnX+wUaEz1tIEKTpcaik1Z0fNS8xmP4jo8QAgBROXdcDrQ5WUI/7Y5uvIXfD+39JKQ==','I6GTGHrl7KS2',0);
INSERT INTO "passwords" VALUES('a351a5bf33195a6750f5143c89f1bb0e','payment','4a96a82c:a67f4db2.OYG84K69bLokOw5pB0UE5dhzUFX/1O3uDSMY8gOVg+0n+lq0ATBe6Lo9yI2oUHdC9C49OVnnrL/WYpdmOdXUig1Wz9pf2Bd2cyFcu7TEQ1lwaMszMj8a4pZ5PZtPeadXM7AgGN1xRpM8dtQJXfBPSz7v6MW7iIgXZfx29fx85n9nyaQyFdZlRA==','pwzjWU3cp1wD',0);
INSERT INTO "passwords" VALUES('0bc3314a56e1241d9131c9fa81b5c98e','login','4a96a82c:a67f4db2.440JMQ1qK0MZ6yQLs50zL2yknHhU7dFSWEE3Wti5oLtJtsDTbzupQcHrkAP3ggSIgHEGZThe5xSW/ctozVjgRR5RTjbtK4JhlKaV2bjDgeijcNlhL3iIWRfmbpAQ6LIzA1zQHihhrt0tOkPcIt5LHFpyDvNq2FgOcWv5B+3OWyLFEX5vOCHNXg==','6u23pz3imjcY',0);
INSERT INTO "passwords" VALUES('0bc3314a56e1241d9131c9fa81b5c98e','payment','4a96a82c:a67f4db2.E8xQWmscDRODbU8AM7SIJrurEpKOrCkbFCpCm66eje80gByAoZA5NDjoLwLczhgdBLSjDz2ApK71kemt+SipZkoYUJm0yfFKy56dl94/bnt61GVanJwJupkfgwc0OnXQf2efN6XdUrNkdLAusDM48xAJFlu4VIjAIYI29vVf+ZWXNfBf5Qyhyg==','cVc7XdxsUWkz',0);
INSERT INTO "passwords" VALUES('b8b1ce2b4a712a3d049f14cd39d6486b','login','4a96a82c:a67f4db2.tuDg40PHwnLy2YXsnGZNdIwrDqAue+X4zXk/DxwBs/7xNU9UIizEKdPz2PUcFT81/LqCqr3VD5ATziex/SrJKfbK0MY82VhjE07WCXAkPmEGIwkezjy3f6dRPLrQ6WsopfHdBV+UZ6KqDQ3M6qCrHspJPeemcEJo6RLaXCZsTky7LU0Ua8bABg==','XRjCeZD2AT2Y',0);
INSERT INTO "passwords" VALUES('5418d619fdd61059a002917c1ed74010','login','4a96a82c:a67f4db2.INF+aYsbuvgUH4KZRxLj6vCtXpVu94QPWSPLwpDfEk96h7J/ouQjg92n2YKtpu/MpYI2uzeRdFQLAD6IBP+liHcfykap+DwZgGZdZk5iLDGw2RjUVyMZaAspMDszNHhciWA6/woqRKN//bBftVWn2yR5yYayiU1edwpAR9TYHVdsrvk83AqMFg==','4Q5lozNFwI7E',0);
INSERT INTO "passwords" VALUES('c3f5daf0376053ef968c9a8d9dcb9b7b','login','4a96a82c:a67f4db2.po6wTuYgJp6ZpEEbhVwTyKWpPR8Tt/E2Nzsy4dNCdMWJzfVcpJXIpXojJE5zlikBXMG1mUMuFM/a49/xVG0E5dzpRw/ZjwUhkxpv7crpzgSpy0L99ld6LgxygiEJWFDR9RyTqLrOCpihWEhXjF/uz1LXA8SAp6P0la3EGePhYsFWXmPaFmMfcg==','h2HvvjRDql14',0);
INSERT INTO "passwords" VALUES('fddf592afa0cf629b76716dee4eb855c','login','4a96a82c:a67f4db2.HsG//wOE20TYVf4PWPsoWQhjw0RRvoWGvB0Ig1oNpdKWIw8bQZMw0enEesSvZIiAxfY1yC6vCFhH01E831s6Xef6xFIqSGBatMI6ebsJuxXUfgIVX8WWE8fGnM9ZA18b6UIcLglSEezhE0Lb5kd93ybKx40OqSBm0Mu477XNlwwscg5wf4Rm5w==','FfYze0v3uwFo',0);
INSERT INTO "passwords" VALUES('40b4cf1fa1390aeb51568c8c91c26e12','login','4a96a82c:a67f4db2.T1zmPwDv8OLfp3KnpcDQQ0A6GHHpPkkMvDLH4lAJrQ7TTcSCkSrNZDXrxNSxy+OrzVLQ11qVjqU+nUFdoiefcGMzHK16OkX4OTz/FRVyaTEkA5EogQp9TAOnbZ5pT8IeUS0Hn6BmVEgKzcjCsMx3Yw5VBTc1zZ5bE3bbVBalt/QyR3R9CUbBvw==','s30HLdZrdJA9',0);
INSERT INTO "passwords" VALUES('40b4cf1fa1390aeb51568c8c91c26e12','payment','4a96a82c:a67f4db2.jg4B151tv2FEQBeKKZw/KOeOdNEqg2agqVKouHgyl4ayBQtPKkPRin9DhA01BYS2kUt5WHJucj8lViPWEL6sAaS1p8m6PeDN6NTy6zc1xfweKrlk2ic07E9nK4/Ki7iXs9cVE2JMs/esuA+L9e7BCXnZCczyOY0MQLJUH0yzLCVl4m1evbbLEQ==','KIDhgaDyoWg6',0);
INSERT INTO "passwords" VALUES('61194475063','login','4a96a82c:a67f4db2.lMREZeTnACEkQ148asxRGoFqybxByAYoArh68rK+PikNlj4czxsqZYMqRERpAT+/QVHoq00S+oEi1s6FezviUvOmc65Ee6ajJMkrHhq128nZyhoDPSvB3m78nqmhiuPGExFss1wF+jh3GqkxjMA35OuGKl8Ftb9iqnRnuALj6ocTtphjAnboSw==','bDaeWDy61XgL',0);
INSERT INTO "passwords" VALUES('61194475063','payment','4a96a82c:a67f4db2.HSzXk2BrRVUUmuvE+TojXQW1zb8MSSMYLNIEOdfEn6oLGfe4MwTM6LgSs8kX7WKTcsnYX+uBmheMfjlHHDgL/HSLwvHNoDUdEmZwTP12Ai59IOwjde55l5lfvPSKWXhW/orraGXLS7rR4888bLJE5uTEqyLoMTJeouh8z4oXp8EK0+WNUPj1cw==','nx7QkW2hGlHr',0);
INSERT INTO "passwords" VALUES('d27871cd1d1b5c1f6c086987ce12141a','login','4a96a82c:a67f4db2.YInDgS3u/yYXdN5Ht1XJu1uZfNY8Ho5ZJPqhXz81JryEkFu+ct2nT1YIF8e7Icqku7G2ZOHOSup8Aad0hORD53scZivbUKkJCk+W4GiateXJRWwSu5n6VoXnDtDVEJIZPnz0/kBTN/KAZ3gnxzsPTGEe7EO2kCi2j6rxzr7djh0PLleozs6/Yw==','oT2ZHJO0rCoZ',0);
INSERT INTO "passwords" VALUES('dfee4f90f2f550bb30ba29358ab4debc','login','4a96a82c:a67f4db2.ARjYaHHIHE3e+XdkKsCc63N2Qs1ymQjKfZB05Sqo7xOfe5nGBpyCn47j/+I6BceFWlK+mnJZev18wvUGmfmkhzV0cZl0sdnOOwzuuGlwW+SASGUZbQc9jzU3I0LhBXMmdHQagFYq+Vy4WY+aT0g+GzZgkpit2Gnl8JS2NJL3ABseDbP4bWzd7w==','l4chdG5FLqI6',0);
INSERT INTO "passwords" VALUES('dfee4f90f2f550bb30ba29358ab4debc','payment','4a96a82c:a67f4db2.VLbw15CIlEhjFXLOmKZpKLEtMX8znX4j7OdVtYj+gb/fvTaYQzWCgXNBfUB35DdV+TUA5EALfD7m6rF+1mdmM/X2oAYUkN0fgiR289FJSzUZ0J8405omhZ1a0tr6M8Pb8kzaQ2GGXFqSs/2+/vU5Rj8cr5FcaF9n6JPHNXpf2ZJNFA5Fc3s3Og==','Y7sURGapZrOu',0);
INSERT INTO "passwords" VALUES('fd4c83754ab435a10037620b178be99c','login','4a96a82c:a67f4db2.giB77RFkqy+9yO/BgAMSWYug/5h+VBmfie0D6PsjfQHmCIfIRlrL+eYwLQ+TUfyHTFzOfjiZYIPnpiCnkXr5SPf5AayYjZNL3tToX8WZ4piMzDC4vcsQen+E6XsX40zUQbn8wJcLoRpJsSfvvmrq97kjD6RRR9EPFCHzShDClWeZtIYihMtw1w==','trVMbN9GMlUQ',0);
INSERT INTO "passwords" VALUES('fd4c83754ab435a10037620b178be99c','payment','4a96a82c:a67f4db2.zMZq1Nec/RqoAj0DVWGzLxqgdCZS1ti8UrwJ/jA5qpqZIYwJp5R+PY2JB7hhRTqfTrBG4xYjTVQ7S9i1YIQPfZbwVRweUbQ+aXxiNXlGPfx2uPjMWxmnTptYDsjtlUqtuGRZ+jWeZSgRcgXi0/cJd3Bdx/gNyfYmPRZ1HHI1DedgIVIOkekbuw==','NqqohIDAr9VN',0);
INSERT INTO "passwords" VALUES('c09af7517422c7f88a352fb5bfc2faa9','login','4a96a82c:a67f4db2.RK/x2TT97oj2tH6GP9rtBNyQyq8O9pAcxD2/4mcsjquvTS0cMaTSMSKNDs2EsOffzpe4ljY+GTSoBpXF2HwInjROUYzTUpH22B8zn0GZu5maMc0Eky3Wk/tLdVtSMklzMCt5Ghfn8brtd6Ln6Ouw60f/uzq7DHOsM8aBSLatbmrLxUxApU6XvQ==','GrbMj85y4TZI',0);
INSERT INTO "passwords" VALUES('c09af7517422c7f88a352fb5bfc2faa9','payment','4a96a82c:a67f4db2.wPq/luLgQLP3/PIdYkd8zDawtOOf+Jg2ZGAp4LdrWwBh4aekQ008aT93XSB2is7huctorY+CMoJe7r7RdhtHcO2o/MMNllpA11Y+UZiju8QnlXNNq35r+2d1HntQSwo5OQs5KIIHLV+nDBAhtwjhqgeJK1wzx/nZt467ZC4xBjqHyBtLd1ICwQ==','CZ7nZbyZPm7T',0);
INSERT INTO "passwords" VALUES('da40c098727b3529a903fede90720e89','login','4a96a82c:a67f4db2.3sKmYQqkDyMdhlabrd9RcCgq52cM1yTM8F1DoBgnWRACglw9NRgeM22esWK2fIbI0JcQnVrEJ0oRygHHpNlRf40lVih7K4eRVTDKVt29D2IEdq5XglVU/yCG40ueRb3osYR10Gf9uL65B6GV85LCw5C83sHcqzNz8FKCItPGRCPgNdJGWycQQg==','iHc4PvYDEeG8',0);
INSERT INTO "passwords" VALUES('da40c098727b3529a903fede90720e89','payment','4a96a82c:a67f4db2.JfNx9VHhlBg4lPmCGgXGfQq02jAPscf7w9RzHeUd+sKtLCOcrHniKzhhFRQ1M/4kgAwGFVo+qyYQp4g9fyvKOPcg9TtGtSvu6PQK22DBeIwghSAUrw9W5goegyPxgNlZICWgVvqJ2qAj+zWxAYSnKOOf9Vkp+Kc3WxEUE41E13KktETFjKv0cA==','CMNPS8rOGewm',0);
INSERT INTO "passwords" VALUES('801faa6b3bc7dc4ca3a0f3ecde4cb072','login','4a96a82c:a67f4db2.tuQeK8Y2rvDxCPrkY8NLuoUxteVL7ZHAnE0i8YvpYfjyQTLYh1oRdlxXHe3Qep4Dzhgxldu8IAX+Z4I5zAc69VbMedSeD6BIMQDztspsJFrb5QwA7Hcmtlew0t0SYCkOOTKz72zqnU47PoazpQvQr1ZH9pVJlwvaFZYaRVGbQ+cn0A8Wkgyktw==','o1TouG3BOoqm',0);
INSERT INTO "passwords" VALUES('2af975f30339b0729852be19546be4b8','login','4a96a82c:a67f4db2.ufB18lGeSn21hJpBAF9Ei2TF6uHdPXnOu20nKSXjM40O6oJboFyJII4pk58N/kxmulOsZL/AeYYpIF5HDzQfF9oN4Kcgdp1R+ZlGc2lGBtMEd9ddcikUqr3TY8UUgtKOHDsVozRMoPlArxwUHpr2+8RANqk6RtJ+SF2pzdXNssmYYziRzFoNNQ==','36cPCkr6Q8AQ',0);
INSERT INTO "passwords" VALUES('763d530f26c32a526ef6b47414fef452','login','4a96a82c:a67f4db2.6kCvkySvcvD203gb8kKDdAZd/s1ofMboSdlJIOZNl66/3SzhTro2wfNGlSvn9OZEHnIiYoAUO9RFq0PmKb0JOHEbjDrt2/UbEOA/Fbtdax2tr9AmxsaZQqF+e/r2++nn63+D81sMFmfR4AoH+v96A7AuF8SerOW6b9j5mLaghEMY9rkFz2MA0w==','gcXaa56YMFyb',0);
INSERT INTO "passwords" VALUES('2fd78779e0d26041caeefd559afc4449','login','4a96a82c:a67f4db2.20lIgiM6wVtrXrvSZAdL27jBr/Isc+9Pb4qmNCTFmBT6YMQx0BlU+ANnyJYy3o91pwfWG/nXqZLRHGhL3KhHyjK3ZVvtm87wxOjbT70wGoohoYhUc9cluAu/g4eWWx14TmDx1WZm4MRvHAeYeCFO1JUeY7HAoByfyMPlMFGNt1Hp56so+Pyjrg==','oAo2TVYVifus',0);
INSERT INTO "passwords" VALUES('b2dbdfc0879effe099ff3269fd62cc0c','login','4a96a82c:a67f4db2.7fSrBFaGyKdqmAhdd/FhTItVk0vQQgYBTQ+CRquhCJ7pj9GcS7cvlFWIEpaDJay+WP8Hq0G16wa2WKzyYcd4GYYK+ENtrTVPPVztGSoMQ60xUQ+h0r2W1ss5/CX0nRjWUWxCz23+4v5SXyY0vRvHyiDhVcHAJSFS0VJfWKSNOdFBzn1SaYH8iA==','CvGfFbjH62xh',0);
INSERT INTO "passwords" VALUES('b815dc1af0fd6ad2734843f121aaa3d1','login','4a96a82c:a67f4db2.rttW3clfA/6hlxMMtxmv1ReoV2EOHvaLx8g6gkZQbq3c+CZnziiKDM2faLMkiYrs31mZx4WvYxKh6/mP5OFIOcfNP6LkA2UxL1wC4FbDNTpiATuQqSHR3GJDPnCKMrZgJAPqJV/JHH9whLJVP+W0kpTeABH3wEm6h0fy9Cpp1fNUqNIvLcKpzQ==','vt3kqiPHWCfZ',0);
INSERT INTO "passwords" VALUES('b815dc1af0fd6ad2734843f121aaa3d1','payment','4a96a82c:a67f4db2.kgD023U4ShkDztfk1idfUbnTxnF/bNGnE0p0XCXbCafT/3oQBY28lWB5l8kQcSapfJYcX91KKD2hDJd8s9Z6PN++/qXhnBPJsCODjg6o/+9+gWC0wtnZxbpfMuhD0QLMe5iZePAVnT/mAeQoMIWzZ5YgZwclP/2lLoCtgztei5i/TMhc22eEcA==','ZJCvtyvUG4o6',0);
INSERT INTO "passwords" VALUES('ee734b33f7b4b270683cf2f2b5df810d','login','4a96a82c:a67f4db2.iklEpJ+7Fb/rEc0JyOAe0XVprDnZd/JK5WnuRzOawuGQAdTD1MASYjJr6cHdJWZEeVFtRxaS5y//8AMXdQnHgGRWwWNpjBm8yiHY8Om+vqXv4lZZSePf5RHc/IAqquKYhDc8pCP3edjvpKeSsefC54eKMWegW4C2m3Rjp7yzF9UROaYoSxEWvg==','vXKbq65hOaLT',0);
INSERT INTO "passwords" VALUES('staff:keyholder','login','a67f4db2:a67f4db2.iHjjsoEBFeZ2dZV2e0Q0FXw9Cva4NDBwINtVOoJq/1PKPmVRkX9EnDa3NIJ1VQtECa3sCs4dhsHW+hPKT+NdQqLces82aDsQNQ8W1bkkbNWJpqdyJDh4ww3GB+YSt7y3IprjUfTh9X6TlayVIhrQfUsSKQlTSwHkQuXDc6svtPaSpQV59nOT1tMSZKG0mZvg9w==','MR3IstrpjWwc',0);
INSERT INTO "passwords" VALUES('staff:invited','login','a67f4db2:a67f4db2.OnFmZdpp/oBcSyiOxZwoHbLMdsiIw7vJYfqOtaK3bKR/VzslkWzphnZNV2YgpSgJ5jPzeolxr05haGUQby/NyBw/EuZJ4wl70bm+BSf+9iO0YUcg+7mVHlTekdz3HdulIxXQIrzGg7GrJU8wLcUvNHYqwPNTABpKSJKM9XwzUnQx2MPFd2FmJ0ia0woNXzACTg==','Hl96LarEOlzv',0);
INSERT INTO "passwords" VALUES('c0078cd433efc55920450c9e20c50ee2','login','a67f4db2:a67f4db2.PAw4125SoN6cSto7I3TTa16cWa/V3ue4We0zqQsQxx4ECXZ9FAfpHdRwinAXqvN28+iywtcBko/c2Fn5fV8rx7iwvRu72aT1GnG9/iIO76LaQY+vt7rw7YLcf9dw0QPxpS2Ozxlo5SkyE8L+mz0XsCdLzzF0aYHDmxOWfMnzSxZJqdmbI7cW5PDgpwi6cmbPHQ==','ddRE7AhJiluP',0);
INSERT INTO "passwords" VALUES('36d85d2d051be609de3a7319b68f47c4','login','a67f4db2:a67f4db2.o9SbaptAYIl1VBOxEbYF5nPuywilCld/mzkTugUy263wuHOCBwaVUbRY8u9Se8/YwdNOMcrkQZHW+y07aZv2ajHBP2WD5qBEdNyLv3lca/M6YKM9AN3MO/6ElnHBngeH6ywQ1aNWb7zhosZ2vniSVS5jQyi4/LR8HeBzMr8H6vE8w72Q0tf9QVY9MVk/VLU6Hw==','1TRp9ySUd4WO',0);
INSERT INTO "passwords" VALUES('3a5cdb7fec54421713f0dd40693dd531','login','a67f4db2:a67f4db2.K8i4bJ5Aq/97j1tW4TzyhK/DaNBS1FduzEZ3ER9p66hDbwxDDDaCqabMNsg51Km4wWdBxsqnZnt6bzTIStNYvIFRwoFGuKk4/6cai73HAf2+6IBXrhyf4hCT5DmUR+mfiMcSSJMCEIcrgOReKJocfo9pkkaCe3afGPd2HfmsOSrtALyNksTnEohNGfwfghzAlQ==','PHwbIxggvfGz',0);
INSERT INTO "passwords" VALUES('3a5cdb7fec54421713f0dd40693dd531','payment','a67f4db2:a67f4db2.ttH7h7BMQUxP7fWCBi9xJg8MRin2Pk+NsUV3S7R54DUtTl1nsaPGoMeGGJLyLoeub3Bm+dw2ZVZM+/C5Cvrb4DaVmlyyOcRL04GszAaM1WwmyBhKB2hrRiuiH4wKgTKOPj2xUR4kYEj8LtAIJ5NG3tkupgVKAAYK1iXXpWs20ziEmyWmIgumuhm4GQ/hpBGWrQ==','x6WxUBB4XBjT',0);
INSERT INTO "passwords" VALUES('5f52e0b90cb372724f2394f1291a5140','login','a67f4db2:a67f4db2.D4pvDNqHN0DGGuckGWMBIWuVRoGkdJE0K/4cn4YQp05ngRFOaQo5RgwfPgZ98LzZ7HlMIyZ0yujSV02M7NATCsQeJplFNLleTN7opmXAbcK4OiyyVw85PGpYOuUTnwIuqfqGpwkGmSIuI2ccDZMO22jn4s0MkBVaKhDhJyVEEVBQBpeozWablOLbyDC0njnBFQ==','h1sMd8fB3XFl',0);
INSERT INTO "passwords" VALUES('5f52e0b90cb372724f2394f1291a5140','payment','a67f4db2:a67f4db2.BGySFiQmOp9KyxqLhwHfsBGunspFSFMW1kGkugflph9775+GrjFcGr9LPX71OtbpUbwur5nh+wL7Onu6HLj4tlfagHrYx95HgG22MKwia0f1F1wwBY8SjwjvFQE10h9aR7x9in5NkJ4TEEWe0ovtyvm644CI3uMGlfoAwighBx1EB07Ms5AvGFtJyWU+8KBQ/A==','1wjtA79sinC2',0);
INSERT INTO "passwords" VALUES('22ce4c0dd0af7b3b88e991c5cc474b22','login','a67f4db2:a67f4db2.ZCM6ir5WqGAKG5E7U99VOwG+LOc3UeSC3eslDw5VYUDqm7iBO5MKfJcU2iwyQoKlW66lYqLUx+nB8fiyQeTF8S45x+NGRJ2HGEJsFqK/jGa+7Tp9Fkh0jFHDlZ+mz6utk6lkTBGH1WVCWYUz7HpVevI+Ky6ttyVfVj18CH8SzYDcd/uVCyWuR2h7I1Q81SLp+A==','QdU871cDJmo3',0);
INSERT INTO "passwords" VALUES('22ce4c0dd0af7b3b88e991c5cc474b22','payment','a67f4db2:a67f4db2.0ANB9XDD2+x7DyvQFBDlDRpKLA+caA3rZ4xnx3kZsUAsYZHR2JRJlLgFiW+ZlEKj27ErRyfC2vcPXbc29SHwMjmtH/kjxR+Cc0ZFzG2ZW9jcuzsx38NH6fono63cxsrzIIsOg/MBIHbUK/wSQGLusI6x3mKGCWUlrehbEawXrwcEU40/U6CLYHaNnIujzzdxuA==','7scFXcnMsgG2',0);
INSERT INTO "passwords" VALUES('42d45f5529e24b8e51c06a42a1ab4d9d','login','a67f4db2:a67f4db2.ifPx7bCoTjYjYbPdSL1N3dIm7A6Bm/gw5qTDbnoBJmAGjD5g5oz71OFCPHWob960zkIZBv5ubFFl/m9aL+U2hV7WwFJggRHo5Hbp38egcDCCb7rGS//imFCm9V/TltG9AtJ24d7ZMLibpkQCwvNvVTad2sKyze0upAmmEoDVTKeJwSClSQh452YXeLcmTKhKlA==','GIojdVTrqpdd',1);
INSERT INTO "passwords" VALUES('42d45f5529e24b8e51c06a42a1ab4d9d','payment','a67f4db2:a67f4db2.TwXabvBAjKevCu1qWCcbUSD512gxd50W1Mse7AzW7i+vSnqhvoCv+2TW29zbyL67OhrcGzSbljBVbmDOOMf5m2coieQizGiRumZvnxjHUkyQeE7sXK/fdLo0Uh0S/Ea3cGs7uA1BUihAYJQdX7xXN5l4qCwOSSEmMvmPhyK51mD7viXbxdMXJ3LbKKx2k1q+ZA==','COg6aQySFrLt',0);
INSERT INTO "passwords" VALUES('797a1ec2b1255ca8ee7d4eb9df1daef0','login','a67f4db2:a67f4db2.Zo0OL3QnjOkbQnxYewuktPp6jlEvTlC/fQ5dBdeHw20e4FKPX0BiENkvuK7P6x6N43alkRKiiUKqlFeU5KLohTPuNze+1ql+scq84JOkBlxtnLUvBKTfl1YlAnAqgId+j/8NTB8L9/0Qr8sTq6/sC/jJjCwyTSXQLl2c1aqMTx7+sxbxJXu07Jp0rW38BADahA==','xesazGGfucBF',1);
INSERT INTO "passwords" VALUES('797a1ec2b1255ca8ee7d4eb9df1daef0','payment','a67f4db2:a67f4db2.fwQIXfcPsTUBOmgw4c39YvtGuqyrn5Y1rrIpsIsL46eUo2FimMfkEJ0sxGLHCiStFGDhTFLE97jSpZpoFuGp9VvzBWW61Y5EJvPCwQVJMmo1Imw0515VbyBBBnEaS2q+zH0PNT5xBxvPgQXNJRdL8VkWalC86H0sblU2DSkskGJg/IwF4D7C40iiOns0cSPddQ==','iE9J4B7giqnU',0);
INSERT INTO "passwords" VALUES('ff212c270514e17506c92a796b348cce','login','a67f4db2:a67f4db2.sccDgCJ/ODRtV1IiO23viY7I6TD7my5RmMQQ2dZOsz8GzQYPcqe3QLGQceVq148xBrixgPmBFkQUKHRU9KMBigc+/E1cIcA7hXYJ0YAeFoWLTDiDlFC9ETn0QvQ/yqLPA2bvkV3hkGs8jPtdvydrwEVwxru9FmAdnjPjPLhldDXZhFX7tgHQakUgHJLdVQCqIg==','R7I7fnR5PAk3',0);
INSERT INTO "passwords" VALUES('095a1ce3da2c57dc1acbf681d1939625','login','a67f4db2:a67f4db2.xXsCDawiQWpnMKAKDapWoSAPybP9cqnNr7i2aWfoVH106ZfAg6yg3/CUlED9Vb7Pez1Jf9tqxHEMI+cK1vMwUC5ps2ZxuZpamuE24arDxatBQoGrmzjFQ+KK61hfxrEiTMRH8kS4spq5fg5g2MCF8fsZoR+zTEuNGrwM0k0+e031udvQPuzevy4FrjTtbSY6GA==','3E8XSoGwmGM7',0);
INSERT INTO "passwords" VALUES('86c02847917febadee803d94335b7cbf','login','a67f4db2:a67f4db2.ad5dJyEYmwQId1JnurUgENZEyNWtynDDcomZ9K6R3laLnhlCQ5oylhczBXX+sqPoaVs0x/SAyr2CKvZSGE13OZ6jVLzDuWN/xSh8gGBhl2fpKBxayX5EFHViKDrIJP/Mqp8eSK5frhazZu+HrHT5+Mir0jduura4y0xlqVEbYcJUYv2OElxnRncNJyz6KPgJAg==','3Qurbwr5a1jr',0);
INSERT INTO "passwords" VALUES('cb09e658e419917370da4ecec5ac787a','login','a67f4db2:a67f4db2.4E1Tplov7Vh2qs0RFbgpZSAwfaYc+NN9/EU4wn4vip9gF5WEdIX27UJ7xGKuoGLgZHbxAlMHWgr//Ew6plrvlIh4e0uwQgUYEhNcLxK1x18Ez4UsKpPSLNxmjERbXkAk6yksU4r5vfbF/fnRUSpuYuyX2WcIXHbvNiZQA2JpsGYs70zWIPfSVf5ITlingvtQ7Q==','pCBTkxvnQ3UN',0);
INSERT INTO "passwords" VALUES('bd825b2479168b219289ca2e8b575677','login','a67f4db2:a67f4db2.lPRpviRf26MeOXYhpj4b/EnPQl4+VYKNOEv4x9C4TRqbzLDynF64HIR/kuwUwlH6uWurP+GXAARO1psAS5NVQCi8/mv/tcgbyBmwAQEA2P2Sb1c67uKY3KCaiLHUJ0ms13oAqw6AdPV3zNFNQ3ic8yMa8JdESPdJriyVGXpWh3+rkSb1gRecsQufSZGNeb/QnQ==','AKhRjUI9p761',0);
INSERT INTO "passwords" VALUES('bd825b2479168b219289ca2e8b575677','payment','a67f4db2:a67f4db2.bqFrHjppQ4DyTdxTDfJ4hT00ObnVAL1PyWqmllH53afzcYwTbvKwFH+Z6Q06XtLcLjZGYwaKbqgRdtAXj86Jw9vTSGOFblL2o/uSBPgkD7Ziml+UIyh/rV0SQhwj6VdXhIHLE2EcjfbYxmiuo5daROV1kwWr/2ZvBTR0q/vo4qyjCIf/aSv9V9d5EQVg3oPSzA==','8fGoDZRR5Y5n',0);
INSERT INTO "passwords" VALUES('d98cb732aa59977a4c99aa0db56e4ec7','login','a67f4db2:a67f4db2.0PG1FruWIn4B6jnzwI0KSZhVW9ywPuQNkiDS09Mfy1+9gSzptzB8v/AIDH5dcQBcVC2cKiHg90rhLuBNKcgPEqtnVrc1vFx1ZevSNCfxRiJDOOVK66ANw6UrsYEsUW8AXcPdmDeR4+4tPrAHE/WKiiY6G4xQNwciGKM0aPo59FOe+xEnz7n92Bo+pO18GJFloQ==','fGhyORg1Gx5y',0);
INSERT INTO "passwords" VALUES('d98cb732aa59977a4c99aa0db56e4ec7','payment','a67f4db2:a67f4db2.KYPMeDP2qLf07HV16wpo8Yu3SMkj9531fqHN0/XhdaREs1Ca1kjFkWgdh+48jUpll1RwbAmWKccb6KPnO9aA/llV+Gj5d9QQEhQN5135eRwbhLDI8v7ThwM+LwI3oZiFmfjWHF7EatSpZ5487o22hKBYFv+WaLeFWPMOfC1mGSlCwDZMCaUtV7D0vYrPcH6Cvg==','z4WGtRR2BTrb',0);
INSERT INTO "passwords" VALUES('45e897479563aea48d5182d94445ba7f','login','a67f4db2:a67f4db2.wkefEA8/FeW3co5LeUYC5Tq93NAbzLdYcqLPPo+Iz1f6m3BGeykAWgcWj+l8AUQzbjBu8M7qSuKFbeXF0f34JUmnDvrBWQ8TqdnJQ1C+EmZyLVMzVxb+oIJY86/HX382Y/Ennlzo6d8VPkHf92EkfuGKoM6TvHkYKmwMDvup2FzrzaEZQ6g6JebjLNDCuU99pQ==','EmWMHdX3M0WW',0);
INSERT INTO "passwords" VALUES('70687601a6028535095da1b912f853b9','login','a67f4db2:a67f4db2.WtWALqLiEf+cmSa6iktYEOan2ynILkQeXH2+/Y2+XSouSeWUfMKPe6Rc5MNuMcFJJwlGPyQkz5akFAYNUL1Wqi7v2ZWIKmEP6dcsFowuBapP3NpS5XTZGpNFSsSxm9Gl2RIG6W+1L0bJPKefatIOpXz/FMF4xlSv5csBEvVLK8b6lG+WjzN9g1uWbr5vXrEcXA==','IqCBshw92zmi',0);
INSERT INTO "passwords" VALUES('d2b60390880e4162f913a885596f027f','login','a67f4db2:a67f4db2.bcQ0Grlxk+IY/FnzgWV8vcu38KlTnBjPyI4dqAQNVYTCRQPvm1ngBNpyHJowlWXPGkr66AyPCJpSJxwj94PbcloepENR7ZrXO4yn2v1CLphz+E/WCjf/txNNMDv1JnTkTXlW0uQ4GDahWTQ4HMmb0Q+JNV42jgnN0yNPHv18Mpjn/PFmzMh9lHXou552BN+2pQ==','G9tEUaIS44Rt',0);
INSERT INTO "passwords" VALUES('64b46ab2ed8bb18837010c347a88b989','login','a67f4db2:a67f4db2.YI3ZeR1XDMYOUVTrtpLRO3vP0BOmPHXcBqOJXGBIJXAldQMflyD3Uf6hWsfPFKSsW5p8bELqGIjUf0b2jajdrmkX+xAxEH5R/G9ZZE4j+Wm17vs2FBnAtgcJRjzOnIXtCqko3yqLCkXyzJhE6BP9UVEoiOqz3IbYLbpW6BXTLzVU/yoTEI2jST/CoGSSQH3QUQ==','MoPYyyo7mlve',0);
INSERT INTO "passwords" VALUES('7cae2c582f3a405f37ec43da2cea42c4','login','a67f4db2:a67f4db2.HZ2vqkRW7nMZIdMAlCjnu3+f9QWHhbLlR7/RlgGYphMkWuSfAPs5zKGAeQyZkHFdxO/cUL3hTI2jG7vSwIX3uIqAPBIl21XUp9NDyw7oz5domkPpg5nL53TR3yL8k6JKNF+KoRFbCZE1LPg2YegIsJAp6focYa1Y1CKE98AQXZymyCCpnUyVlsqBLZGv3rWGOw==','M9o91a3Y3p3X',0);
INSERT INTO "passwords" VALUES('7cae2c582f3a405f37ec43da2cea42c4','payment','a67f4db2:a67f4db2.PupzgvHxnRZ1rInmVUHuupR0UE7eNOYYRb6L7mpdA72AkeYz0M9ZeV900P9tLnUYpZcYqqRzzDOTIzkNdF0Ng3ZOFxCjiFTez2tBKZrix276Pzd3E5iBYzNgxpVHyxI8zyviCcfj4gTyXKdM/8uHk1IDLBeoLfQ3k4RdXIXuuOPteLVCuO574Yp+nG6ax5fe6g==','tfozwvhXp5E9',0);
INSERT INTO "passwords" VALUES('160170fe5f292cfe730f01334d5975a7','login','a67f4db2:a67f4db2.v8DbnDspOfpHzQAJoDWVqjc0NqCIDBTMe/WWvO3u+ZhdMd6g2wmLYqAMjQ2xEZR5JmICEq8IhqbVpRtGpdoYppgfZ/nN0AYgCYQOby+5HSN322BDDCj4m3iGEcPr8S/SiyhNloEzf/e5HkXambFCAbQbzRC/W0QFTrbu1wwFutNc0seBrlpTTtjok0ayDdEc0A==','grc7hFRQNchz',0);
INSERT INTO "passwords" VALUES('d41b166a8e8e5be79c75ac77c7678f87','login','a67f4db2:a67f4db2.m1h5DCFXl8qc3LJnXUB9fKjbW5eSn0a4H66QEOgjBUrGvgxFp2PwGaEkgBeNzz4+PvJZHOMCZ25knLNdWI0JusbvXWcFKpHXwcR34bVYCvMsmBPM9uXmK0yn1Q4K5BLrD0RZVPczjeZadkTaHwYr2TfMlHC7XjTeZoGs6XQ/VMR8RYEBqvzdlSDUu6OTrYRChA==','TpSY2y4kdDo7',0);
INSERT INTO "passwords" VALUES('6769279b34e75665381c5b682677ba7c','login','a67f4db2:a67f4db2.hmH0jIk4BVaT6vOv6TIFiWn6ggoS2ExY3Qk4+5Dj9Rr/lVLH48VOwJi22W2+M6JGX3wf+5KNwEV/l+A/hv0UFM3BxmPnfHXz/YD1yWTsnzsDWm/ZYWzAzhqa6ByIjA4b1Df4Ct1xxc/rVtFxGcr4Ij0WHk+RppBvetvricjmKx4gLpJLHs+syTzdaWkX0iBPZA==','srLuEklgMvG4',0);
INSERT INTO "passwords" VALUES('6769279b34e75665381c5b682677ba7c','payment','a67f4db2:a67f4db2.3Dfvo4fDwiBpGE/e77A1cGnwV9YnJ9Z0aY+MCTpvMKCq+Dj+RJ7/N34/KJuPILBrQBkAr7gPvzw3Cv0/N3D5iGtsT3UwrodK657NXjY6QewihrpwYzO5WOBVC5wb28Z3EiekHQepLq2YiRgiPPLxwAiKnv6hpCTIY/Hvp83Xg+jtUgGZsV1jxjEJdKBvOWFWGA==','pXQIjo71ya7B',0);
INSERT INTO "passwords" VALUES('20524b91e90d9996e9faac828d50ea93','login','a67f4db2:a67f4db2.Iolt6JAt1R1uayEG+fU+BqR9xXE4TiXcHPQAGTLfBAMWwNQDDs6QmS8sPPQMHqhyDL8JsbJp5BjAX/Xm4HgUp+uCIeM+9s3THOu6D2ccZzBfXLPXgp4zsPAWk/Jiy8NoV4GXbsh1l1wXaRsrOLsaqWI/UwDm4sU/8bKXyBPiKmqCiiHKyYbqyoN/SvoChJPh4g==','sXkaqFpZxfBU',0);
INSERT INTO "passwords" VALUES('86af9646c644bd579013c31bf7a58e99','login','a67f4db2:a67f4db2.N593ddnaLipVZrvDJsb/GcztC7EWsNxUWGrC26BwT3D/ywlrxRcQfLsecEQSUn12fEdP6GqcJValoTJsYGHXTwPX0NtGlXnIaktF5eCC0uWEv/RqgpcIIcJfzA1VA2j+ul/Dt8MMaq4sICcJgRZsPYfgyuMtzDa3qAlP+4BoozEHet2x0wG4mUnWzdkSiJTFUg==','HBWfgliBFNOL',0);
INSERT INTO "passwords" VALUES('79894a458dad1c1783d0218ce222c891','login','a67f4db2:a67f4db2.iXq6N6Wz1IECA3Z+dLtJSJQBfj9Z7CU8BYByHPPeHpDKhTzTRESoZ7m8V4mYjf5vgM41FpgaNJnRAUeJhNP+m9jpfHSUedC7f09O9fJERIcA01oWHbZQydCqO31GD3xTaBe29tkfCMW1TDf8jzfXiWetscuWTPw79NbUX6KksreoYUeCIKQC/ddyCNdNJ78xgQ==','GpHY4Pd53kNo',0);
INSERT INTO "passwords" VALUES('c966585a5dc45e3e1e0a2d42040ae0cb','login','a67f4db2:a67f4db2.lZt6jIC1EqNbqhT20Jhhye8u4Zb0qpXamHMjDYfNFjrUT5KhLgZVERUb6w0fq8YY30nx776QcLKqd1wmLK7R9tqwnGH3whuL0s+vpahRScyxd5QWjWGjMwlHeV6K/mmyutpJtrhh4jUWPLuCrzhDCFq162Rtmq4W7p1D8scxXklEqBzhlVSv6+/w8w/wxbzVmg==','1C0raWHNavXf',0);
INSERT INTO "passwords" VALUES('68524ecdbdda639bb7b7a87580c2f359','login','a67f4db2:a67f4db2.t6AQ+fK6pW3jVWfnlqA1BdZFd5OzIQwT1jFrl4FK9+/Swp0+1GBJIBo6xjPJBxNh5TrChHpx7YXDySZESsA6pELSu5OqvRYqMCJtqxqO5EJ7G/4p2UmdYNgYlcbB5mfRjFeYRc7528657260T+QPEt5McleYRVXsqtCIbTWk+BV+xPto3+dJHIMjXq4Y7THfQA==','gu3eKmh2EfMc',0);
INSERT INTO "passwords" VALUES('7432cfe67dd5dd62823668b1925eef81','login','a67f4db2:a67f4db2.EwW0H3j6Zg0e082aB+7hnkjrtfj64Lgonutqh5q2Liciv30t8OOr9AUIBdrBfqHjBnjlbMP55XfhXiCsEDPXzyd0ewYikznhqAEydqC+iiXb0xWKxAPHzVmOWInNs5cn+lJyWvsaEsOCiqK5/XW+a4L/V24Y+thh35IQvRvo/BQZKzmdQYcAIz6xtsBJR+ZM2g==','V2LVhEBPwfN9',0);
INSERT INTO "passwords" VALUES('b47a2637fe828bce3e518cedcb605269','login','a67f4db2:a67f4db2.h4wWfo8ExJGvhnWuKrz5vl8QSKSIASezWxDsFHWd0ewYbQV4lMjdTNTe1YYoJWMWXzBCWboKsC/vPVwi22ZlLPnfc9iPgeuub4+mwtqBof94dKIgUotAOrb5ED8I98KkDMN8qKJsN4RWzHfrBPbmK5WMm/jiAx4nsmVmtDcK7D5HF6jFI6EbBxdCkiuJGMyPZQ==','doc5uWz1oTiP',0);
INSERT INTO "passwords" VALUES('b7d1c5d242a77dabc1394468fc5566f6','login','a67f4db2:a67f4db2.Ni+CXV81ArWx4spCv/mcMF1dkiPsQASvcqlPgQgruNxX4LKVqTGK9+3pFQYedK+C3DyIpqB95yecvHAf7KtFMJ37TUDT4TjhTa7/CpX8IHudGvei5WzWCmgt6S0dBAHLw+DVKTmKOgADDeXED+l5dI8NvKYiLVRG2FuRgpqwh1dKsHFlgkKhgi07I9sTpwGSsQ==','9TIGPzyLna4O',0);
INSERT INTO "passwords" VALUES('b7d1c5d242a77dabc1394468fc5566f6','payment','a67f4db2:a67f4db2.df4fmjRAmWgEwhIjnnqGfF7ZdL9ef5jEiLwFiCYvcWYjsz3QMkptmAfyuoW2Q+6++Y2LBjlWBSMIK/7PcTuNWg20454Z/G7VDLeDFptQZXXIGCcPrCcx4DAvsEHbdBx2ptBvywyPMXAO49Y0fGDUMFtFNZBvTPxei8Kn/LZbEIgntaSO4MOZm/13nerxR30r6Q==','Tl03F5VEZCV8',0);
INSERT INTO "passwords" VALUES('d4388116a3b38b4dc2ed5c99aa5d5d5c','login','a67f4db2:a67f4db2.Lg0Y9N7r0NwjjigsymnLKDCAnGhcb+vTuLzMT7K+nBgLgb1A/SOEbY1x8Pf1LpJervpxYrhYHo9+At66aqNJEIAFL1SpMvAVJGQI7a6/6RnL1jyrBpbeRpedmeiWkpa6l1OoEA4Y0dDrXC5Y/uzVz4Cse5TQ7DRt4rsWoEEXU/8MaYdbYFUW6QE8Z9vXTl4BXQ==','DJYgjbxoJgla',0);
INSERT INTO "passwords" VALUES('2b60ee0c728e98f71de382f2e376f4bd','login','a67f4db2:a67f4db2.WFNibSu5zmlWUAt2NmVqOZCRiEDLfKBD7Zi0QgGKBAKfJhVC6Y+fJD+rPMNc2II98/zPy1jnt4a5LvSx2gFNJ8wVANp6+adDMJZ3gQm5bZLpRXsLauss6XCe2WXGpZl4MD0oQnSdKV+sK9oHQR/I1lGmrXOwWP/go/XjvMl6bqgtDk0x/fyaVRy5G/ZsXkvAyQ==','brqyCe2cQNxl',0);
INSERT INTO "passwords" VALUES('6eef91d3b80f8ff25ccab0f49104a2e5','login','a67f4db2:a67f4db2.54Cg/bxljomOh5ratMm+mqUv/mGj59uKdRI045MBCp/ygIve0hRoqX6kaQkQIpnT1ab6DkkxLH1meZHa87t5SAqCQ5GhZRJVU5SJZXe/mKK0BYrEvIFSfV4zyFZMBmq6j16fFAO0qMbq7IYRw7z0N5O4kfdlp8BzF77QfNqbA5j9NCxqD/jSljBNxHamrE/OIw==','UFHoP3Q9V6rD',0);
INSERT INTO "passwords" VALUES('a18a978ea6f28d6da09889c85cbbcfa6','login','a67f4db2:a67f4db2.PmtK7RsPPJQxFI9DgTnsBq8/dI0n5BVLzttmut+YAHe9YdldsFlgj+yDP5bC5tfqO86XAYwKDe9fPCqJseFW1fKTCPdY1L7cIU9iQRgnw88BemIe+TSGZVlbkbik1WzelRohqNqdgKKjGCQQTcfxFQZy59sYCyausEkC6bSa69ye0eSW9LHJSk1dIWjPyw5zWA==','QEHv34M66T7K',0);
CREATE TABLE rest_tokens (
    session_id TEXT PRIMARY KEY NOT NULL REFERENCES sessions ON DELETE CASCADE,
    token_hash TEXT NOT NULL UNIQUE
);
INSERT INTO "rest_tokens" VALUES('9d4ebe9fdbcc73840b94aca7bc0ce8dc','007448ce724486ea18d7b28e6ab3b31e31290556');
CREATE TABLE retained_identities (
    uid TEXT PRIMARY KEY NOT NULL,
    sealed_record TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "retained_identities" VALUES('6eb616ae4e6c243521e28809ace01375','a67f4db2.x1VPduIe4clXvYRKUSQAmnXD8u3y7D4UMOB5y88I9jB18CJJgfd3tGmJ6TG8ECDr4BKdjyRNruVGN477x6OBu4fDk6bOS+EJ3XVSuK3kqSnj3V6kDsQ9GD0tB0SKleNQsKTZoL4T3TFZMWbejP3GHTKaofj8s+t0dMCr53GThJvaktp5EWw9xUAy8oI2rzzHq3/dJgP4XSmoII3OaWPh/rpBLaCnizRFHF/43vxWwdvaPs93',2113791247257);
CREATE TABLE safeguards (
    subject TEXT PRIMARY KEY NOT NULL,
    browser_epoch BIGINT NOT NULL DEFAULT 0,
    held_until BIGINT,
    contact_lost_at BIGINT
);
INSERT INTO "safeguards" VALUES('4b1443548ed0cbfbc9986cb7d359c772',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('5327c95413743e2c837e6eeaf819ef4f',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('4e2c3f0997b80c915002d7ed43a0d1aa',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('2274ca55f48de52b528687ee2bd6ed17',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('a351a5bf33195a6750f5143c89f1bb0e',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('9d20cf907d1f4bc7722bafc9d896d392',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('2fd78779e0d26041caeefd559afc4449',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('6eb616ae4e6c243521e28809ace01375',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('5f52e0b90cb372724f2394f1291a5140',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('22ce4c0dd0af7b3b88e991c5cc474b22',1,1798258448186,NULL);
INSERT INTO "safeguards" VALUES('42d45f5529e24b8e51c06a42a1ab4d9d',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('797a1ec2b1255ca8ee7d4eb9df1daef0',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('f323f6d8c84b8b3322a0ecd5eb8b3b7f',1,NULL,NULL);
INSERT INTO "safeguards" VALUES('ff212c270514e17506c92a796b348cce',0,NULL,1798172048829);
CREATE TABLE sandbox_bank (
    idempotency_key TEXT PRIMARY KEY NOT NULL,
    kind TEXT NOT NULL,
    outcome TEXT NOT NULL
);
INSERT INTO "sandbox_bank" VALUES('61cad493e8c349e37b7bf33c951fc2eb','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('b4c4e81cbe48de833fbf4e61e7caf3f6','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('283b41797675d6df60a0705b58bba13f','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('2015e498ecef55a7e2569c7932a91850','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('b1b8318b31b27905c5279360f90f0893','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('e162fabdf7ada6c71adf9234bb8e5ec0','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('54aacb435c480ba4553e8773edbfc19c','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('a2b257be95e3ad6fb6daf97e3390c82b','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('d353fe50deced5ee0bc23635975066da','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('61c653d18ee5848630375566c7f4b6a1','suspend','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('b68823a1dabba5904e1819941c27ff8e','suspend','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('fafead5166db0b1ca65daca0cce8d480','open','{"Declined":"card_declined"}');
INSERT INTO "sandbox_bank" VALUES('119385cce924c6390fae22625e987117','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('358468be2196554625705dce6624791c','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('d4028b21b738ee9616d3734f3564e624','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('eaa1dc6f0edd71c690da76d706fb5eae','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('b5bd415881757d4dd0c83e75824073f4','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('ed71e7ec50157cb1146688eb573a4c4c','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('982ce545f7cb16d8f78d0aabfb7948e5','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('51a6cdc3894bc6cbaf75f228d028b171','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('77744299352 revoke','revoke','{"Declined":"other"}');
INSERT INTO "sandbox_bank" VALUES('77744299352 suspend','suspend','{"Declined":"other"}');
INSERT INTO "sandbox_bank" VALUES('77744299352 close','close','{"Declined":"other"}');
INSERT INTO "sandbox_bank" VALUES('714c5f442c845a5671be299813d3e417','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('3d93a7c92227b9152d2e0fb53243720d','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('568996d4f664b89f4e4b91b3e21f85ec','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('36e256d41a115a3a00d4fefbc4ab71f7','revoke','{"Declined":"other"}');
INSERT INTO "sandbox_bank" VALUES('644a3c9a36e2ee0fd6598519492f5205','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('dd17e9271a3873fe2d9628e1962e8e7a','set_trade_password','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('d7c21693cb72940acec44ef7afecf6d6','authorise','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO "sandbox_bank" VALUES('50a568430c135b6581afdc5c867edc88','open','{"Succeeded":{"bank_name":"Sandbox Bank"}}');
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
INSERT INTO "sessions" VALUES('bc8d0afebf5fe033f431d4fbf3b6cdd0','c5c41b314573cbb690eddd31cf7aae141d7dcc81','6c40fd6d7b84451162a1b19641498816',NULL,'code','127.0.0.1',NULL,1798172040450,1798172040450,1798172640450);
INSERT INTO "sessions" VALUES('2ed315edbb5d9ab371e0c54cdd2640de','eddb4371785a370b74c6b0516931d41a5dae80ab','6c008bb7b60bc22f2c64dc5fc23f64e4',NULL,'code','127.0.0.1',NULL,1798172040566,1798172040566,1798172640566);
INSERT INTO "sessions" VALUES('d92322efc61f9beb036b43eafb4288a0','7a2e91e1147ff12b06617a09b4a89c96affddcf2','722ac2a3f18ed50633d450ba879dcfc9',NULL,'code','127.0.0.1',NULL,1798172040829,1798172040829,1798172640829);
INSERT INTO "sessions" VALUES('6cd1f26ba8440b8510684301b751b978','4f045ee1079e94f9927c5e07420000ca89c5517d','0bc3314a56e1241d9131c9fa81b5c98e',NULL,'code','127.0.0.1',NULL,1798172041763,1798172041763,1798172641763);
INSERT INTO "sessions" VALUES('2006503472cb86ec282848593ad0bb33','dd255906b76576e68e67d7c2a1a44d1415545a80','5418d619fdd61059a002917c1ed74010',NULL,'password','127.0.0.1',NULL,1798172041943,1798172041943,1798172641943);
INSERT INTO "sessions" VALUES('74c2a2398765e12d587ed298356121fa','b6cc83757ab9467934e361d7c183ff2b82001abf','fd4c83754ab435a10037620b178be99c',NULL,'code','127.0.0.1',NULL,1798172042314,1798172042314,1798172642314);
INSERT INTO "sessions" VALUES('35a55937f89373180fbe8885679436a3','98f3fb33f87e64b5dac66a7af838a80bce523a0f','c09af7517422c7f88a352fb5bfc2faa9',NULL,'code','127.0.0.1',NULL,1798172042690,1798172042690,1798172642690);
INSERT INTO "sessions" VALUES('a8a94ebdd297343449b6a9ffbf7d2509','c63f16cdb11a2d6f0fb94bfed0707bcc185ab6d6','da40c098727b3529a903fede90720e89',NULL,'code','127.0.0.1',NULL,1798172043068,1798172043068,1798172643068);
INSERT INTO "sessions" VALUES('11f53cd100a53045e5d497c3f9c4d84d','de09c4b54bec6bc1164035d9da57867950742cb9','801faa6b3bc7dc4ca3a0f3ecde4cb072',NULL,'code','127.0.0.1',NULL,1798172043840,1798172043840,1798172643840);
INSERT INTO "sessions" VALUES('c6a4d34ddd0313c8f4b42637de46be09','84bc32b692cbbd3e9158d2bcd1d3d4f51557293a','2af975f30339b0729852be19546be4b8',NULL,'code','127.0.0.1',NULL,1798172043971,1798172043971,1798172643971);
INSERT INTO "sessions" VALUES('b4ec491ca116717b752cc417019325d0','1a6209c90e666ab596ef375c0bf224b4a528900a','763d530f26c32a526ef6b47414fef452',NULL,'code','127.0.0.1',NULL,1798172044078,1798172044078,1798172644078);
INSERT INTO "sessions" VALUES('ee388fd9bbc5e7d9a47a5e93807242a6','b59d51c47aa79620d85b19d8c0510927c89556e0','763d530f26c32a526ef6b47414fef452',NULL,'passkey','127.0.0.1',NULL,1798172044180,1798172044180,1798172644180);
INSERT INTO "sessions" VALUES('3c179db7c3b185142303a24cf501f05a','0b1fdeaeb4dc9874e8cefb0dfded42e246c057a7','2fd78779e0d26041caeefd559afc4449',NULL,'code','127.0.0.1',NULL,1798172044268,1798172044268,1798172644268);
INSERT INTO "sessions" VALUES('717a4c03ca48b1ca85e66d15cfc57190','36285cecc32f26f58942dd04a85a98484eedf267','b2dbdfc0879effe099ff3269fd62cc0c',NULL,'code','127.0.0.1',NULL,1798172044465,1798172044465,1798172644465);
INSERT INTO "sessions" VALUES('cb2caed242f6d45a4484be8b8c244a85','d75f04656a2444114803ccad7c266699ade8b9dc','b2dbdfc0879effe099ff3269fd62cc0c',NULL,'code','127.0.0.1',NULL,1798172044597,1798172044597,1798172644597);
INSERT INTO "sessions" VALUES('487492f7602a9995b7b85ed29d9627fe','bc3224b8c9dcca7d0115b35e138f837aa234438d','ee734b33f7b4b270683cf2f2b5df810d',NULL,'code','127.0.0.1',NULL,1798172044874,1798172044874,1798172644874);
INSERT INTO "sessions" VALUES('9c478d0d1c6adea5ccc8b1f89c84e217','41916dfe8aa8a10d2742ea720d15128e221a15e0','c0078cd433efc55920450c9e20c50ee2',NULL,'code','127.0.0.1',NULL,1798172046986,1798172046986,1798172646986);
INSERT INTO "sessions" VALUES('188632ce829a72e6a4f6998f37d32993','c48f29ebd64a934be8a61e16e60fb2803430802e','36d85d2d051be609de3a7319b68f47c4',NULL,'code','127.0.0.1',NULL,1798172047338,1798172047338,1798172647338);
INSERT INTO "sessions" VALUES('777d1400adbf1ac6799887c2824096cf','d73202fe8be6cb42dfd1d66ceb461ca065bba089','22ce4c0dd0af7b3b88e991c5cc474b22',NULL,'code','127.0.0.1',NULL,1798172047888,1798172047888,1798172647888);
INSERT INTO "sessions" VALUES('c0f89098550abf26541f310167a33e27','4d14ea6d4789f7c8411ae194dac308bad326b1dd','f323f6d8c84b8b3322a0ecd5eb8b3b7f',NULL,'code','127.0.0.1',NULL,1798172048700,1798172048700,1798172648700);
INSERT INTO "sessions" VALUES('825b3b056b75cb5dc86cf5aafdc953ba','70151ec4c787d3fa5938d25fd39472d0ee77ae6b','ff212c270514e17506c92a796b348cce',NULL,'password','127.0.0.1',NULL,1798172048747,1798172048747,1798172648747);
INSERT INTO "sessions" VALUES('d8dc466fc4add0c48b4f9212432ebb8c','eea652ff4f63cd91c7042e5772e6556c5ba6e0d9','c76acd52c56d30c6e544f0578512970f',NULL,'code','127.0.0.1',NULL,1798172048829,1798172048829,1798172648829);
INSERT INTO "sessions" VALUES('d66a499bd8011c3b525bda5e14068172','fc933b7854265be8fc037ff2d4c3d0ae4ead67fc','095a1ce3da2c57dc1acbf681d1939625',NULL,'code','127.0.0.1',NULL,1798172048909,1798172048909,1798172648909);
INSERT INTO "sessions" VALUES('a5381ffff784eb560a63af179b4276c3','74c4d21896be04e59c93c2eef167092983822aeb','86c02847917febadee803d94335b7cbf',NULL,'code','127.0.0.1',NULL,1798172049149,1798172049149,1798172649149);
INSERT INTO "sessions" VALUES('2f67a38f3ed731fb6ae3a03fa26a5d85','cba0662b98914058a63a30caa7c94ba07ecafc6b','cb09e658e419917370da4ecec5ac787a',NULL,'code','127.0.0.1',NULL,1798172049423,1798172049423,1798172649423);
INSERT INTO "sessions" VALUES('b5543f6c19e7fe6451874b95efa3336f','f039bbb1c5767a94459479dd132f1d6bf496d371','bd825b2479168b219289ca2e8b575677',NULL,'code','127.0.0.1',NULL,1798172049538,1798172049538,1798172649538);
INSERT INTO "sessions" VALUES('62540706610cc8420404b980d178e599','ccaf2472dbc2195086ece3535d946e7e813b4870','d98cb732aa59977a4c99aa0db56e4ec7',NULL,'code','127.0.0.1',NULL,1798172049949,1798172049949,1798172649949);
INSERT INTO "sessions" VALUES('1f93de4e1101dad17d4cbf35d42417ea','ebbb315ff1e485e3f4029311dd143159434483e7','45e897479563aea48d5182d94445ba7f',NULL,'code','127.0.0.1',NULL,1798172050421,1798172050421,1798172650421);
INSERT INTO "sessions" VALUES('5a5bb9e99c9d183a44a8d89275b66186','42c5a8512a72f55cce7ade95b0b1aae59630a9e4','70687601a6028535095da1b912f853b9',NULL,'code','127.0.0.1',NULL,1798172050558,1798172050558,1798172650558);
INSERT INTO "sessions" VALUES('6a3db87cad9529737edceb16d424019e','8721412433b3313fcf1d60984aa4a665d95fa8b4','d2b60390880e4162f913a885596f027f',NULL,'code','127.0.0.1',NULL,1798172050653,1798172050653,1798172650653);
INSERT INTO "sessions" VALUES('6b749152f3d848bdabb6a962ebe92366','4833967ed9ef5591161276a58c6a0267ee83ddcd','64b46ab2ed8bb18837010c347a88b989',NULL,'code','127.0.0.1',NULL,1798172050802,1798172050802,1798172650802);
INSERT INTO "sessions" VALUES('9d752e410ece4a44754856b4c9fdfe62','bac0d46529bde986542456af73d2afbf3d561fb9','7cae2c582f3a405f37ec43da2cea42c4',NULL,'code','127.0.0.1',NULL,1798172050954,1798172050954,1798172650954);
INSERT INTO "sessions" VALUES('a3579f78c3087be8873141d8538ed03f','f9a04c3b935c3c96d3a3f36b218d38344d8d286d','160170fe5f292cfe730f01334d5975a7',NULL,'code','127.0.0.1',NULL,1798172051113,1798172051113,1798172651113);
INSERT INTO "sessions" VALUES('d3b133dec738355442a0953256a8140e','494d1a778ec8e78066f60e58793c36308df3e004','d41b166a8e8e5be79c75ac77c7678f87',NULL,'password','127.0.0.1',NULL,1798172051226,1798172051226,1798172651226);
INSERT INTO "sessions" VALUES('9c782e54b813d210efeec19f7ce2d2dd','b11e6063200cbc25c588b97601765efc4fb4bf3d','6769279b34e75665381c5b682677ba7c',NULL,'code','127.0.0.1',NULL,1798172051434,1798172051434,1798172651434);
INSERT INTO "sessions" VALUES('01bcdb68754a54c049c80e9266ecfc7d','28aa7e0fc8deb55080f1b965e2dbc7a3316fa571','20524b91e90d9996e9faac828d50ea93',NULL,'code','127.0.0.1',NULL,1798172051618,1798172051618,1798172651618);
INSERT INTO "sessions" VALUES('ec50b8459ddcdbdc49b98a8a6f80934e','a3cf724d9c2a6544a5f6c711ca0853530deaf181','20524b91e90d9996e9faac828d50ea93',NULL,'password','127.0.0.1',NULL,1798172051749,1798172051749,1798172651749);
INSERT INTO "sessions" VALUES('2303df6eb7634b13ff40566dccd109e0','0658c6440fdb0b81ffd30d45842dbc2278394eca','86af9646c644bd579013c31bf7a58e99',NULL,'code','127.0.0.1',NULL,1798172051866,1798172051866,1798172651866);
INSERT INTO "sessions" VALUES('46d11af268a39279440849bc3ee18c88','aba8fa508334b0ca5edadea8e988888df1d738bb','6c008bb7b60bc22f2c64dc5fc23f64e4','app','password','127.0.0.1',NULL,1798172051978,1798172051978,1798776851978);
INSERT INTO "sessions" VALUES('26c16704c14212327a4883f276a81714','6c6b8d5cce6019f3323158614ed2220945ef5faf','6c008bb7b60bc22f2c64dc5fc23f64e4',NULL,'password','127.0.0.1',NULL,1798172051989,1798172051989,1798172651989);
INSERT INTO "sessions" VALUES('35c12c32a38ff1e6e89e60074c3c6adf','f030de957c55d8c4ac9b918633d5a286e1d976ad','79894a458dad1c1783d0218ce222c891',NULL,'code','127.0.0.1',NULL,1798172052058,1798172052058,1798172652058);
INSERT INTO "sessions" VALUES('e38eafc12fa69344ec972cacacc2d95e','1abe9a83711286ed3ef8f7f20df471d045b45c12','c966585a5dc45e3e1e0a2d42040ae0cb',NULL,'code','127.0.0.1',NULL,1798172052171,1798172052171,1798172652171);
INSERT INTO "sessions" VALUES('9d4ebe9fdbcc73840b94aca7bc0ce8dc','e7d4b872968d89a097ef6dcc9fb5a476c4ee3cc8','c966585a5dc45e3e1e0a2d42040ae0cb',NULL,'password','127.0.0.1',NULL,1798172052213,1798172052213,1798172652213);
INSERT INTO "sessions" VALUES('29ea2d73b40269545deeb4b2c91a60bf','c688eb4d92b775f5a5983f171700328c71f982ff','68524ecdbdda639bb7b7a87580c2f359',NULL,'code','127.0.0.1',NULL,1798172052293,1798172052293,1798172652293);
INSERT INTO "sessions" VALUES('204d6f6bd65bafead5ca93ed5c5de90a','16f4c052de6573bf290d4d5e4cd875d0cd77bc6d','7432cfe67dd5dd62823668b1925eef81',NULL,'code','127.0.0.1',NULL,1798172052363,1798172052363,1798172652363);
INSERT INTO "sessions" VALUES('b43fd61d192a2a8b3ff5f02a07458b64','a9aef225058a6d94180ea0d88577e085b96bceb4','b7d1c5d242a77dabc1394468fc5566f6',NULL,'code','127.0.0.1',NULL,1798172052586,1798172052586,1798172652586);
INSERT INTO "sessions" VALUES('15e97f96eb772a825f7bf9059efb7cfc','f58841ab72b8a57acc0d8d5b20449913d1453880','a18a978ea6f28d6da09889c85cbbcfa6',NULL,'code','127.0.0.1',NULL,1798172053028,1798172053028,1798172653028);
CREATE TABLE signing_keys (
    id TEXT PRIMARY KEY NOT NULL,
    algorithm TEXT NOT NULL,
    public_jwk TEXT NOT NULL,
    sealed_key TEXT NOT NULL,
    signs_from BIGINT NOT NULL,
    retired_at BIGINT
);
INSERT INTO "signing_keys" VALUES('5215dd961b4a148a80d6b61270756c1c','RS256','{"kty":"RSA","n":"zoCfgwZopzEvqqWc-iehxPKGDm03Gm88L8B-fjcIAHr5XrgQMv5It7jxpS-RFqdq5M9gPrPzMZyD20Fqwcvgvm9Uc9jVmo24POsE6omnudE5EsCryLI4Qx8FpJdUpgCRGSXNF_Vt9VluN89MHJrbALknEQ6yKp5Z4apfhekx94FQCAxVAB9eqJ5FjDdDAR0ff5LlO4hKcqe1GLdVRdbnUO9kGUNrO_4_FrmXHSpiiBn4SuIyA9QZgKFD8hNJC4n2X5CNH_1wzNdGDO_gfbv09o5a6wmg6_o1vJpPPl2GJOt_B-RBN2ttoTb0H-J7NgbHq8cuZYDhhG2UtMmVj-8D7w","e":"AQAB","kid":"5215dd961b4a148a80d6b61270756c1c","alg":"RS256","use":"sig"}','a67f4db2.9fNyj2qrsKOx1hEwmntL9jB3RgaUYA3phVYoXPUdCdveDww6Wal2rWVZyHdHhtO3ga6x9kKHpTqqlpRfHbioC8T5vPhDmWel7W+OFdo5qEssrJr3wVrwM7OFKOYLrg4YKz18Su5kDAebmKH5ES708y2yDs68it0MlY2Ey19w40nwcVzKhzTjBU6yCvAY2bqyF0DXvqWKS8kz8lQiMpB123iHbTHeQ0KGjXEhu1yFjRwq6oekTRcr/+goPGsUdbgDyIGyQNUK9oWtw1BguO6Q2jxpaQWZ/Lei0Ro1jpo7jw4O51vtriZh8BYvStMbbu5zI3hMMIMA0iNiq3pzUVwCy5inX/5FQPCyCWB6IRDrIAcL1eGVGpPpaUV5K8+UqIWcgMxTMeR93TCdEYWnjuAZFvU0r9iEMMKnYtEqTOLHQJA163FHkHwGX5itJ/HbiNpkEZiJQa0JkPDz8aRzp7kkmD7N0VOmFX3LcJWnHErlQt83b3BIkPPt5OX81MZTO6lwIv8dhSKUv+HYOB6mjItftIummuQeUqpnUrQu1VGbOXRH10TL+ahpZtEuvAVlcKSrNnJ17Snw7c0TX7yyOYa15lscmHksUwik8XK7mCysBevx/qNSTlsu5Z9CEKs8Ur0cHeMurha8uHI8SYKEMqog8wLvJjJn8TVcw7ibEn9QrAXR/KeosiVrjwbzzWUxhgIBJdVMlhpLU4mbWqfkHozWFnVTCc2GEp9ZEsUqVhD5QByWzdR3Ui8GRv21YFYtrLgz9egtdqfLtLnFtgpJclYeeOaaq7tHcqtRSGfVWbkK8b5yXfCXc5xy2Tz97jwRR6gccWs6TT1angcIJr8+s4Y28nlrdf9Uiy9TqK9nxV0immpxnBKbTH2CrM5OjDTkv1xsJwv8BOUpy01UFZ/A1zmguEQFrlV58/Paai5T7K5Si3+J8REI3ux4OISOj/Yx6FXiDCctmDRiVn318dUpFGo0CozTjhMy6kNEue48ppGoW9YcBwIQfb8vwVYlr+yknUPJkPM+yFJBKGcju3/SfaC2+rveHdm/VWEq6Xfu362VqaCcaviUVw5cHI9z34RT4/r9GvYe5Juuyn5Y6OfO4WVv5pXqzn/x3pzj/ulLZ70nza6CGUczeB2HC40L/ptEufp2eQqTKUC8HoF475SqDf4pSToxvSydh8JOu+qVfMwWw0grWEqxekST9oCG2e6L4PxRFsnVL/dAzHCkvjNEZs4Rop/G9rmKNfRji8Aat24rGPmT8zVpShD9entHgpzZ0Mkth0YSf3hSloWHRghxnTaBUKyJD+HQfO8C1v5BbQiO5jS2JY+X4JU/YmQwILGW2sKCuRpGc8PpvZ9KdwmVFteH6vxERxVGyipYcSgwE8AgjUmAhuA5cHiChcZ2YqnkiUpzmm88CHdDJJmjz7Hdnz3qBe7k/nluLtWEy9QxjP0RsT31WdfbU/RxnkdaMPBrn8x8Cf5F5V8Gr7/Tx83PbfxBQfscoBwVfP7fZp8l/8RCcV7E/m0i2TcEaPtiWg9zqHBiz3ZQ3xuXIRP+gNaOwEKrW4ejjgnTh8LO/1AJhvkAG0VIHEc4VRfGcQkWHr6ZR6HZqC8mYovUNf8Eca2WPotYUGRMTR+kZZyPWSvxZwrU07mRYuJGttabN8wcTMznVxFsNcRxmTqTcRR65hJEDmgA3ypz12tjSqOZgPoxSyghARawf0wf2VERh1/FpZhg6Zrq84MgP9RZfT9DQiYLgnKLM90kNtbydlPaoNdUW0gUnt39osmrqpd50f3YICla+NIGUKOi68Ks0VK7T2pnBrTDCrXIPo6HjHYkvI+5Tgaed3rGZcsxOUSasO42Cbcu2yMEfkKFVhwxAJjQ8geJN0PyKV82H4wunAOUQu893BjxnIz5bl9GCCI5r+OGr9/lIZZiYLMZGWiHpwpHpBNWkIHPknNPv89limcgqOHv5u1Gn1KYo0+cUFSPliiUxW5Tcq8gx2+IFkglMo/YVpiCA2hSc8e/pSRRIqv0gywVmORNHFbU5Xi8NiyxrsPYPnxLvmSwkuKn7kb/6rmniPS7zrXYiXcaM0cBWBxBLfghyKxrUyl65wzDq1d4pswngdajy8eFPtNY+tm9kD4gXOi5Bz7QD7OG62yAHZ9OmcUkrtX279sM3edrikbzn0qWKTSaiWoi3oUyQ9YI9dCrzQ0YIG8bMaVTu5aumm9Z+YX0gAIxrvOhY/ALfd9v4FAEKumiK/parC6jETNt9eUdB9QLa5SPvfaanBBUiW0kyiOiZvvyV74/CEGtFvrp2iw/Q47zlcuK0eadkV/pPAGEA0XRUxW4VV8+C4qL2Qm2SDaO3rPNdcsf/F9Ja2vNn+PzeODmmMki67GBYEPrRhLIp/P+5FcqI4BUmX6aLHAsa3wJ4q7oO3m03lyiIEYp5glU7PDQzA1cqFG4jdJFQQnPAKo3MEAkTx77mcIhr/LrOhk3YgSmULJk4GcNDvLSD+s53BD/ENdCjD7vLJ/F2mOV5WYae8+IHbV9FicLHGc04+avHPhkI61Wlfm8zWdqeKSbE2abnsqWLXeMrhe7GKisCXq5jADj3KMSDp1yZ/VshLEBVv/UqCmx3f0vNuYKwC0tbyDx43nEPBRuzmciI4tmo4Nt3jGq2bIinyUfc8I6LtP5nvIv2NOH78ZNp9GIm0uYsi3j7qLzvSTc7ZdO84BLsBPcRbYpnvFb44jHL0vyyWsEyEEWqQEOiNvfQvh4XtmglK6HPRXCYPslj/WAvCxHwJeJIiwQFR4UtLsAMvtZqbdGpi0QWF9uEF8bes8ybGzHql/OYnmmUOz0ZPqRa+XcIw1fXIcow2qNVMGbYts4RewTQonTndKfIJ1/zP9HypM8CfEkEYsIwfYS3B5JmyBojVu/0Qv5+fXZIuX212rudvQZutGF652FDtMIDDLQGzMZHKDevMoOXJFgP27MFbI6J2A/7YsGR5AiohoQXJjJKMRUthfGqdPS2cj/g1w+ZWqaUAw2uVgNbmyzews3Pj7kTnKliUWhoHbsm8sm0koJNO0QkxMGKMoy/mHd2ntpscrEN95qJROaVGtN0rBmktH6uACMwC/dnUbT6DkWSAmL1ifVZhchx8dhbbK/riT5aFkIOvMwfEShy/u94Mo4sWMbG8E933AUiQWsK1OR2QshBpOTsIK34Jh00/3ULu6IJ7imLeCynnTH7eYakpsACwipEs1EqMbCgAMjB5bol2eE',0,1798258446356);
INSERT INTO "signing_keys" VALUES('72fa5773a85f54df13baea0c42af3b9e','ES256','{"kty":"EC","crv":"P-256","x":"VOOi3loYBL_aT89HroFskOqpB-HtBkgpFazxzJDcJNY","y":"BqeIDG7vVQ6t1FtNuyncE6c7dV1OTvL4SVumgYKs4p8","kid":"72fa5773a85f54df13baea0c42af3b9e","alg":"ES256","use":"sig"}','a67f4db2.Fx+h8RGhTQVFdbVJHqLAjsyoK2uLF2k13aZBYTwqZ0PV5MhUbOxIVAMm6cJqmnLqDnCIG3BtKtvynq2WxdFbcfljAKFUSps12fzT7DEuISRDwtaDmBh3ihJ2GwgY5YrEUgZG46CdQGKYnahnKb7epGvEVMymIRmOGolxHlyCQGCfOJFdk5gjlqxDrGz3/PtvKpisjVJo8uGLK9QFslZLLMxOwNMs8SJRfD851grCP5rUZRyqtRJH+/oLoao3nlhQhEdcIabJ3H8ocSOX/e+lhbEu/LFRA2CRfmzwq9OlK0WiOkJsHE1jyYc5oWaCuPtjfhTBNAPTwT7jfwbzEOEMA3No4V9ew2152OA2ULZQRcZy10zkXcijYU+i3KKo2nPC5MRKcXBHFracwPy3ginseQfqcDMxUAPccbh1A+Pw',0,1798258446356);
INSERT INTO "signing_keys" VALUES('909238d8cf73702abe4651185112b8f5','RS256','{"kty":"RSA","n":"zlyJr2xylve3zOCKIFdYjqXSqznCZwcDNbMaVoiGKBoFQHRvWOAMtQew_IfLXZGXfrKWpyTG3xoczA8Dr_SmofrEf7CqBHcuLcLgajbawV74l61PO6UNtS9lbMtMZcYIgdqouEEpSrPavHBDCyW3WmdZPCobRfKafbbPyyT5Pmdld0sLB-GbWyMMgMbqwgqOQNVSxPvfvjQ3h4Jtf2Nc1YIPIG6jeDpsmQ9VbJ6q7R4X80z7fcdKzqMIFe5ADJMiK9os_mN0saSUkCjwH4PPiAMcDb3O0_W9bQOaZvmG5KPNq7RfWeqpfjG01nVDUUD4VcpnNfdSRW4P8Un9vOeOew","e":"AQAB","kid":"909238d8cf73702abe4651185112b8f5","alg":"RS256","use":"sig"}','a67f4db2.pt9ggtKt9YQBZZGzAZvW0Uf6YrOBI0Y0FIe8I3SHXEROQ2oON6tNxF8vJxq/AZRSXmeU2vNiYH1dp7NjKa4LVZunNpTk1fYnH9ZibHeRyP/wNaNsKSf4fxN1RxARTrOd0Fc8Ooqlq0p2wcrNtiGaBya7/TtrY+thSC1rtOlENEyUfQrRYdMub4/X0cC2oXTwa+x/lX/C2SwFc1r278RkAjOIqprLjp3Z7RMzUJfnFWsOLmYlAkN8HaoSNy0kJX5XI3v5j7mmJKUvAC68AH6vgMMPMNE//P+9gMWSwqqGizJTr1u/Ixbz8KaE3wA/dAfDJDysqGGeIkdGobnNIYinldEnkj+wCFHgiFNvVeYQeFBzbaf0jngGeLwdYKup4z12tRkVNkCfvw2hP2xrnl5l9+b341+FHcwVeen7ldsBQ0t+8zsDUnAyfdTSYCG5ZbSj1EnmaFROfwj8IkIDZa8NaKVTW13ioiqFseOwkzLwv0+W+tzAvq6UQrH1KqcqO/l+f//PHgULFlD/W64PRLGSxOMq7yaFZyfukq+LTBPQB/YPRhLQaqxezYw7YnsJmE8gWaojtHVEqj/YskvAGyRuBQqckezDqf12CE57Is1tPXHq4fBSnmxCyiiFZ6GnbS0umVJGuru3Fbenzz3qeTp5emeExyRW2eA7DTOBA8aU9foALWpoXoe2O4l8d71lJIrCqiAQykyy4adt/EqWrfrvXFbOth9c88cVs+Zl9wlKXiGZgiEOex7YkwB3b3cDWjhY0XaVZmCG3GmSFTlbrK5sKPyWYbae5K3FBJHLLoLBX6mvnAlQpPxsrWiEhUQcwcBTM0e7sCE+lNiKmzQPBu9B8QU1jzj8lcKsSOFBKXI4Vu+L53GAiH02UCfX4Gm9wlYhpYQZhjzQqh9qS45mpK6hg+Kn4ONAFHLMscLcgoekR2h0WOJ2/zHmAhCXr/IF34ROcVrXoDzbWUjhAg7MuBDEHHGEbhM8oWU/s50eUtOgftaG12bYqXAqdz/KW/s9BnNJ+UL2Dxb98uVowPT5EwDF70m3RdzQghXGf/ZAM0DtNe5BBMSoEO4ao6odtMJ5ErJ4oEDmLVzl0dGslFrmVJ7R4rCJFgYtgut2cBAsEudOpLzzxeeDJrgjOS0oy77+T24rV4l6LeoIIRmm18Kf9y0rcA1iSxw3/1eVebZ1f7DSt3LjcMhi8M6vFUNiFQqQ3YiEjpoLiRTTX97VMQEIC6R8P6Jji2Y3vpEXkjV1rgIiusvfNE8MYLKNikx3v+atUwVLDOBlyrcpeJN/5JTTE8kWNViT84wmLA/mq14jFWHiMwYt12ExBeani19WTKSnsCWU5OSJ7FMPq5uVs4k1/c+gYmMpVBJvzZEniJOpKkt9R+jznfghOzw4SwYfXq3fyipOR2pIMyfqH9aOh6QzuZleaNdousr14JaC4etuF4/xAkdWZ3GvdAs/l6bxYcWQ24qO/BF6G1xvYLZZsfRpYwgFYc16+upfK+2siHJpRdO55LweXgAfSSoeCVIJjww72yD8zu8ReoE8oLwqaNVR8SPrM8NPdxLQRq4BvAMrUwME8d0asXRGHykY8LCAuOFeFdqjJfBV+9jjMwkwKgObkeWlhrJLck8P0Ad/D1UjLn2KW48RP14LsO1nRXVXlYe+sJBvst1G86tTyaDPW0vVrOS8yRMEXeK5cuRJhfTuEEkO+pKhc/f4LNBydoOVQ64+1DPCBhoOvwsx/tjtjBtRuCm2HVsCRspgCcNJt1ureD1FrQr3RYNMfCX+v/B8ipJnM9Yvx/uqnguSqAKG01WPXZvH3Y4Ry5+48gH3qkM23lG5PZT3i4LA6XwzrOgy/3v0U09jSJTNY3b1u9ux6VA7QCBP0qjxi+tThYZYTIyZBATzj0JXWWxRG2kMoxYwP3Kp0VRap7lCDIaIcZnZxd5BOyLzfVAFcIrJpQOfKQ6yii5Zqh/V6ZsQ/aw2G7AQ5DMYpMOEhy/Pa0gskGi1cb2C0vlTGXqtSVAdb0ZJO4t0RLoi5bWciEDZ+j4cocnXkQ/bQiqcpFFll9ZPTdtpRPYUOgg4QIZHcqvjFr+XEMZtev/8DZA6hNEeL3tT0UJs+upSK0o2cycKbHxQp1HfcL3/rVz4UD86MiUkoXL8cVzYiwU/ZZc1EsWk37vGKh8gmI3JKI6hnuHgiCm2ZxIEHZm6lIQ0OXRNx+8hkAjndGUYXrWgZLsr5WVRlOBChH4TO0SvaKNz8SmSzdeDcPhhsEQ1mlps5d6n/vzmsHM/1MDtXebhDNlUekw2Sc5i+DDyVQQlg0FPAeyBh6IU1DgaSuWRybmPTeQ69/boOJO7DaQPT9rEWHRLzcGJUnWxV996RZV3ruJ47iRkVwvIEDMwy5OvPz2QrdbbSrexawID7XpkhiNMn+9DjPkWhz0lnK2QBAQvTK1Wb1e+i06x+QI1r2z5EJxLcDvMMxltpeRjZwMcSitCWJ0yUaTB+A2nx5PX4KhCsmHlTWXm81qj8DjjA3TEfIHl+5E0dAw8oxDDKf0ClgABgzZgXHM6rOC18o0Qp8zkC5Z43YRWddgLWCsBLpOE1GRt5q56GeL23z/z3qSeLY4YDSyx0qb1935KzJJjOwroK8NRsIS2VEZcQoYRZaJ2KPfOAWmfh4ljP84xEwk8C24xSBUjWyouvt4p5bkVXjmwen4YklxBHMf3VejXGDqr8cP0E7IbT9eU8HoLoECL//Cn4F3zC08qgqxfXyxejI9h+uncFO4/k3SFB1VBkjt+JBS+CxVvvN2ddRXA0jcWVDxscGo6EN8Jb0FCR8NuBriCET4s5G/Jdrn1GW1bcaZSlctkvhYD37QFB+/Ql2QXfQy8E5caPz7fiI+ZKF3zSo8GsOMq2Ou4gqEVuWD5nhinsaW3v5hepq7fqMYaOme21vCj+Jcgbbo4itgVR45eItnUgPXRrh4/86Ka00Dg7HvfQYzii7FKu8432vYi0qTEC/a9GgYL+Suw1/A45+bxP2iO4eCgVHsPAuL0vxrEWoMN6J/U387ytfuBrtmQ4NEgfy5fpAI8PMmeOK1nj+iK3TLBvyAhyfzuSSglLF2TxzqQHAxsaww/wJJ/c7NB4wWgMwIPFqzUyYYKguNu/QTRrhxDxtUaiqPnKCgHpIlwae52mRLo1sAt6p2BBlNwDCGXhXCWgZGcmQM/Z81xh0WfIm0BSkTlUp44Dx2tbSYdtpWr9UtLhOvcQxmL3S26A3SDLA==',1798258446356,NULL);
INSERT INTO "signing_keys" VALUES('14ff14c49de2646b152e30febb297609','ES256','{"kty":"EC","crv":"P-256","x":"SR2ZignboXEKUhkdz2ClbR5lG_a0zMP-zqhLLC8KtjE","y":"hGdwBqDgOB-yJK3s3PZUX7je4zMVztd2_gjgbsxwArw","kid":"14ff14c49de2646b152e30febb297609","alg":"ES256","use":"sig"}','a67f4db2.AodHXHFgD5iMMwNOZO7BDjYyK55l0TMQaiZheyXNlkYIn3WKbKiixUeVkRWs+qKK45dJ+hkY73vtd7gHHrYBo10HVaHDhUOl/ddwhgJjrQGIcKvAmUGY4nm2+lktQhgxW3U3e5bNao1veo0uXP96zi40QM0hqSZQ4GGfmzptrAWlfH9s+v1/2+un0EDMccmJ/eu7iOg0m7Z713gTvLxpQ5DRhaZwGcrjOzEcsIxytV1F+ifzVgmRHcUGUJM67YF5Zpz/PmRxI50Nfs+ts4Xifv09tQZov+FDaprFKBdn/wmQXNTxLnDKYfvi6DkyKwIXtLzxvSmNSlHLICMg95HsvvIx1tfxt9pBJpevMtrYKQ61VPaK2HkBRfxlmpyScoUxqvgzdX6iqLkS8zhBJY0eykOhRqJFctMhbKqcXkE0',1798258446356,NULL);
CREATE TABLE staff (
    name TEXT PRIMARY KEY NOT NULL,
    role TEXT NOT NULL,
    disabled BOOLEAN NOT NULL,
    sealed_factor TEXT,
    created_at BIGINT NOT NULL
);
INSERT INTO "staff" VALUES('viewer','viewer',0,NULL,1798172039185);
INSERT INTO "staff" VALUES('support','support',0,'a67f4db2.qNbQpJdGKKmtq9s8xY+GlZbODiuxaXyKaGk1ZVnT0REcKO8fuWHZaBG0IM491qdl9aEVGxkPyzgDRmrW4a1fQ0gnqtl7tD4hb0upWEuwwHSCn97GW1WtHtlen6p/LS872w7rOU5sa7NMwr6RJvjfy+XvuojDYMqYWcTCFES2g0vC2MD3zilpM/XWv3eyrHKeaBabkz3u6+nrCAo4pkTt5VqrOAxsq5FmDPsPEhcCzAREz2ACG544oAnA/K16qdzKK35vvi12NSj+yMtV+K9GHVoHJiakMxylIHoePcDP+yuc0vjoDI1x5WjkjXt4DNYaeVmY6XHKy5kKIoHsZ7XeiLnVDoRL1Ai5Ajv7EepldRWF65ir5WFdcNpeWk8kEapqdRDB9R6rm5mIUxhiizF79YMVqJ/IS1dkhhlce3DBPwIdPBcP7dqVs9uCUh/Dm6hPwMMZo85HqPhuFrzf3JS++Xl4RN5Xf1H9d2g7wV1Z79QzwapFAUn1hskC2tyhgjXdSNnh+urmZMTLq4ZvFghJe/YljOqUckXedkyj3fMIrivGtJtuW4yQrfvRDwsTfPM+ckyYnaKiymISnPzmvs+r3yftLdfIC/8nlNSHvXW9W64kxQ/S5HnbKfOgZPRklad+w076lYmij7PDS6aSnznq1Y6eNnTveelXHoVdHMpzgRXc0jZNBjt+06HyUx3Sn4UpBXsW1wZuby+mr4oGix7WnyxsMkph9nqhK59ApXS2VeYhwXd8Xp10P4ZXsdJjZ7jM2P/vAulwhNEG9qzRgkIKnLziM9+6AvhPpq4p7WTPNBpOE4U6r8j9FQBzY+tKtg==',1798172039478);
INSERT INTO "staff" VALUES('admin','admin',0,'a67f4db2./swO4SwRDIIMpZnrzS8Ono23ngLH3H7RJKvvIPYifjpFyqoJ/7m8KgPdRV24H7m6d8gxKv+b0GXj+JCu0sVeuhu9SOtJRoloOSSD3vg1Z1qxET8vW+wXLHy5qRcS5TWBtC4P8kCZn5sAK2MQFXvWw7JG5ycz81gNDRHjTYbJTtan/CvSbfZOpxOVgQygkbF58QyrQMPzf8nB1D/kjaIccEh4/YvBVa2cy51TQRv52an2jDhF/nKp54D6R8ozccZZGL+q94WiPsrML5ApZXN7ROjHEsRj+Rr0hQd0hih2t37lC6zu7/sHC2tz5rpN8HaSRCiRBEPGTtuYT8dPcUtvyKBfc9VJMmw7EVbvAbjigjFPnOLzRn/TSkaR8jZOVWQ5wNIvukJGvNAUC7IpafMRx+lhDmU5ABqQaIZ/cDE+uvlEpRiS6zlPgREdMXwzxGbZl0K5oCabhD8YH3g7M6YZRzXOsFsuFXG1HAw4jHgyohnjbTPvp2giGBiv0OmEOBBIaXfDSJitpiOp8UWizPrU6dCrtgrnf4rOisSO/uiXsjeWwlFV5OnPcvzaVktdsNSBUKvHiSPYe7zEckSFv3U1B2ofDQRkkX7qs30BVhS6aBo07HVDmCOJy3ZLMEp4yE+tHMfUY5c7sVU2i3GLX6EQspPXijdObpLHN2jiBLu9zSetYtm4hnkTlHQSyeVLJudLf+pmnRQTkk4xvgtVre7I3fvMxdi9qMBJK8JP7yG8CTzntBCErvhvn0Dbrg8ymR5uSYiLgxUYJdyOLhn2szH2onVEv2OydUGxQc36pNEXkZiFLJTf7QAZJI5K',1798172039788);
INSERT INTO "staff" VALUES('keyholder','viewer',0,'a67f4db2.QkFcAIukOdfqcwfmtuYt5dn2Xzpkvb6xmmXn3cPX8KXaybJ+6CL6NfEknKWhLtLbFPyPdRVTHaIMUoYnKVyzUhgPfoSiJpdPWfBdzEG/vfJaRgKaTMjYPtuJWsudKUYxQitWpYGb1iYtirYZJ2BdO6oxCk30fPBGu1ZXfKGIiOjKejDJouahfVkPiRon8yICEcRDsIvzdYYooauOGydnEg5ZWKt/V5A3UYBkZm3vxo/CdtBHTtUQMBSIuQTND7zxxJi4Ki9fRfI76TZj/nQ30rPFaOSo087OWt6NLhFR5/ngTAsbU5l3USFdlmDqqDIovfg8aEsy0Tqaqm5qfPg44o2p+V2fwnatALtgMJ35hT90YQqP10d84ZSqo5q4ZEWQmkYUi7+NAKwJgjuEgmkILe8dV/zfE7CQKau0N81nXL32TiMhyUMJkxlHaUMEOSWop3t2Nvxylp5iJuCGd5D3bx04CZWprKTClSaq93R5XxzVrnaq5bRYkpilushLzWiMKkfqoQ5kn1mHbucnac7rfRSllO0lj9O+kbYpJaUh8K0ErmJHEakRUfOmpkG2IZRLVeqDZOzNVNfuVJ1c38so4D1S8E9egwk6JZrQVOfNxU6gWkMjh33t7V6w7UX37hgwBUdi7A2Q4LV4yNBQbtdfZmAHuhXHW39WCXtECkcTAFLJwXzbWJM7sc/3Se4cR384ePytEyOMfNqr8PbV2DXz4Da38j5tCOcSTYOl7WKr4ZCKCB+VNrZxxH/zdZ9ccJ+ElyR7f9/N1zU=',1798172046699);
INSERT INTO "staff" VALUES('invited','viewer',0,NULL,1798172046912);
CREATE TABLE staff_sessions (
    token_hash TEXT PRIMARY KEY NOT NULL,
    name TEXT NOT NULL REFERENCES staff,
    sealed_secret TEXT,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "staff_sessions" VALUES('b8eb1904226bc5b0a30fff92c77ebd467b720b26','viewer','a67f4db2.K/AhnPjLxkj21SIosuVIsFodva7dYWED2NLV1peKxXIeio7in4auMTIUgYXXyO0iyDH7mhVXK/hdgci3XDULqXnZ0fEvynQIG+Sks+NMIGLSvQ0q1NinyfJt7mxo8ENVTCp5KEL5nsnRz/sXgvROUA==',1798172039227,1798173839227);
INSERT INTO "staff_sessions" VALUES('d57c24890402ff646ac014dc89d4b89de5aee41c','support',NULL,1798172039522,1798173839522);
INSERT INTO "staff_sessions" VALUES('75d493421ac9f3d73a97a57b496bce95021090c0','admin',NULL,1798172039850,1798173839850);
INSERT INTO "staff_sessions" VALUES('d9d5eb9b42008fd189a316975550c19c4b9c735b','keyholder',NULL,1798172046759,1798173846759);
INSERT INTO "staff_sessions" VALUES('6123d56af42d68b22a4d578885774bc77edb0f31','keyholder',NULL,1798172046869,1798173846869);
CREATE TABLE stash (
    id TEXT PRIMARY KEY NOT NULL,
    sealed_value TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "stash" VALUES('a05153d7f0cc75108df901667084f9bdc900ac82','a67f4db2.DOrqU6W3K8sdkLTXCZyZAjyHpwyvQTKkfXMagHh+WLBAQxajk8uLbXW20v9RbJCJAZLkPpHnMz8CbVqcBGLZ7jQsnlY6hznHU953XI0yfkmLvS2WfNBSfvfTVeE8Sa0zGJX3BTFgLKE/HhnXcjP/RR93kzeXveibsxs6NPIir65KExTKin4lC/ESKz4tHXeVr26ClfF1xeToLz1oPR9G0S7uXwInQuKKYfuiRrOdc/VdrT7PGgnh6ekHjP9UEE9WOtw+thfd5wlQGgO7YrBlMm6d+q0MEUziJNWvnYRg5p/Sqtnk8eq96D5kS8BMQXssVdGRpE5T5brcJbZ9UuJ0QTVfx/4qnz7IuRt8k9nwqzlWwIt7srXMdL7mFaDyjMJmE6npWJzoPp3DTqMWSJknffLSPDWAeEeAc8SaYYnLMeZLZtU1TuQd0b0T4jjN0kPPu6c=',1798172100450);
INSERT INTO "stash" VALUES('1888956ad35fae5b640656dd7f7b00cca8f0bf5d','a67f4db2.1B58NQ+VVvmG7dqYxvt2M6e8e1XaJBAFddt4SN4TUNvA8naDHWM6QtFvsFmCl68Gv2nuIIISx9oTc85FOUl5cgK/IE8RTCUbUFoYCv7Bt0bKxqjQ7B94yU2zPxtFgzoxoLvn3RXJ2w4mBs3Hj6ydjB7dE5fUmx5VtBMUfo9smHU+M8k5T6CDG175CPSE09IxT2QkLoKsOvYfiMQgK9GLn+i/Sif9PpmuYHlZ9iNwyBuz52YPiX5G9vaU4QhOK6yyPm0NYCdN2UfgDjM27eesSH/yLkVQ7DQy0BmPYD212X4qM10iS1NywOVCjfcEk3eKsjPWd+quVGCawVOjNrgb7JW6gUp8NQgToDza5lSyGe553iZWhAaQJEAAvytnC0rUozNl7faxG0r3Zq6lEHOHjRSPpVatFeXRS7Di1+H2Gjz08VtcS2LJl24AL6JTU5jzvgM=',1798172100566);
INSERT INTO "stash" VALUES('191e85abb177a5bcc494b1f565f123039a0bd829','a67f4db2.rlkRPRS2i3ZsBfBI7/zm+Syl0A7YMSPejR6nV0SlCdPH/xeS14MrcgFvxPvkOGMA36q6UFI/4zpSYQSTxnYUdXQH/oRyFIRFBlixiPV5zDEFfqVLLxhBCjp9uQx0/7SvC54ucq0+VxdOyCTOt7IS95dnO6aUKA+DU337mq+OmbJpAPeQTKBdilQigJ243OdT3jE6SDoWk0cNMwFGm0DnONAJSBeoN3sMq80mat/xPnfyM09kDRNXrjGBWzJMS3NalFk9lTHccWrYd+RndBwXxiG21PMiwLSRFE15e6ihhcPl3aHsZz61UPXCCI/E4nGuyplYYbvkD1BxcIGVTvfxAR+ZwgzYINtLQ+kTkCMTl9ajAedg4RD/MIeRWghNxSW9X5XyvonF8Zdi6wjar/XRDJlR9u6um08EX5ot5Ns0Y13smhysvIgRcQlj1fKx8GbRwpc=',1798172100829);
INSERT INTO "stash" VALUES('0124c27465c2895d0f294c749b9b2612859393ac','a67f4db2.foNf8xvpRBulXPAXIahd8HocjcPc+wH3w9mC1fHtgAs5gbOeaBBvLqRHcuKLvXS/02DY+9oGFt/2XaLYG1hd1Xn3ZKE6s5OzjVvIoTMqMEMf/bs7wEivC9pUzwuejYEuFent7B9ilWPWjCcL4VUDsQlnPsAq96Aa8eY1/9fAJWXoxqci02LgH7DCRvnirGr2cMjwIlXe3stj2ZNhI9zNwnECu8pSij4vB5L9ZZOX07teRPWYllK2F1G5iPf6o/AaodJf9PojZx2Tl91RZ6LCE4bcrBdD4cJC2QibN9gW6yKqltfchyW0mRk9DYIgeyv7e1HQwsxEofKfyuzM0x13egcNKdhI2gvfQDGO51j57WgiJwfKBsMpTgJfwJWDjMsE8QARShk0Nk1AY5QFjepFzpBmEe13046zZI2m92ozoLeFOjrwiV1R4aaYiWyCyWgaOms=',1798172100932);
INSERT INTO "stash" VALUES('306a99164dad32c8a9e0b6e1f5384fa9495aa3d0','a67f4db2.dNSwyFds+fwD9LYMmy62zX3oQYJsRnPGXOuffgEx5KWjKeJI1v70cTY/f94SaZ1LY6Q4O3XYMPJjkmOLXWAH1YvaKJAH9WoxR2XE6Zy2YjY43yjt71VYN5b2RrfhfDSwskLKDaeN6tTwlxCkbPPy67zWiwxmaeGDMjDeypNgRhC/QsqjL1L0wPW0EyppDlO7bvDSsXJmobV3RArePirOGCd9YK9m7nqulDa1UWfrN7rCESuwc91tY1At3qcueRUvUfrWFjkwHtfU4XV7C/DVFZLZjJhqeTIaXiL/OitXV7EHH71CX8iuo5zgVyNc9DsC6YXfuiI8EzHxExvb8udaDMmQRtPIOnRzFyTUhW2lj0MsxLggFQZUYyzw/YkSTUeedTKNR5+/htSs6QDvyOLlfOuYwGoU8oR6wiFELoKR3zaKWjcghRO+Bfr7LXkM8HB4c94=',1798172101044);
INSERT INTO "stash" VALUES('c42b5cfcf631d4c3fba1c7572590a350963948e5','a67f4db2.y6Xsp6XqurXxooLCa3eTGGpyuByyDf9OR9mCXxwFBCQBiFFjs1e8DoR/jYoreanb35wNOq48wj3H4vSDQePxT7Dz9vy0hx9JfdBw6WKcKPcJfyJxdlHOoSk9F1YItnVUbTc4UkIziRK+MOI3+2DnzxHcmXyoV/KmQSBLF7YmpsTvz6DwiO8yF8rpVLVb3eABBPezmHuYhems90L7C7YisN6FWwS7lrsmxUgQlGTC/KWMSNlnHQtpmZU72sKqN+B62YNWPobYsroXysW9I38wwHY2gYEf5Ktd7LI583nYehFEoQgb6X3CLXT7IJfS8iXOeF9WGQVtWV8hvAcsjpzV7ocrYMuYbPMT+t1sPfu20fEsdnwzC88O9gOSjzuNSGeXSWUNUUR/9qqlmxkF0a6XltSSvrBBEd6oYwA4HIZ7BdlEK56Y0sNwa81ZpBjGjn5phb4=',1798172101284);
INSERT INTO "stash" VALUES('7e454fdcfd201f381e2c6c1e933fdb79e779c724','a67f4db2.j7TZhuYIPg79hCWVTPGTp5hBui+x2V7BqS74Asg/jInzZ5pcdnLSbiX3JjKQZf7C3dWq7ExQZ5ZLusmi5AuzssHCUmhGjhbZnwEZ6RH5d78FJes4fB1HK9DyILL4+Jmqr+oAKwr90GuonfHLuaZESZtyY27q+lFS5BXvN9ae+ybFC1TyorxAkZOfgQDe6a7B5Ore709SurNEoqKYY1eXeeAZXM3MZikfsxloCI9zJBmkkepLSI9b0BPFv9/O1Y73ncC7QF39lB30Ya37YmxlVD+WkOxgZ9d20zOsJZd4teOdikzcsws6bWZ/yBUoZqqnSh1XONYpM3mfltf9djI+uUgqnePvMjNmzawzvZ5QX3AS+ujg/47w7G07gTBcaUh4P9sDnv2xSwU+7CV6rHFOnmreIxBUMAZYrM7BwqDIqsAeQEILqFKgnPreB1tIbmD6ExY=',1798172101578);
INSERT INTO "stash" VALUES('54ef6037573a55240391020ad0e997809f25e8de','a67f4db2.xg8/mC82yrLjTjwBB4Z27i3Kx6rM+tSoeI/jc1woYNJxDeIVl+G+NBNfLtBuE6Bp+W6YBl3rZsA1ICIxDpsGhE2hltniBi5+dUN8oCGmwoEvOauj92S2UYjPQxQWkvJ3pJ6aIo5X/pfaoXi+5kPBbKvzHd5tJqD6Twq2a4MGHoEPHggMr+9689aA0rMTkBkQJOdTG3jyCpaHajo/5wJPrcrzMIi99cBVEdw1Y76RAW1bn20Ea1SwAqy+m9DE0qkNWPuBozGO0J7Fbv6t2uz3owuT9A2NdWISM9XWYRDf88niXQgPQ/CHBkXtjeKXyAtJ3ASb05JvpNvSrqzzNHWgNxuJ9LTvqQjoaDHX1xUTv6mgbLeVNy37zODUFeSGl5CJ7R0+oJ6fV2s1Wm9Sd5BY91KT0Z76fbz4ltXhU6nykNhBya7mHTm566hIAymN0XdW52A=',1798172101763);
INSERT INTO "stash" VALUES('2aea7e86478a22cb2c8452cdc3d2f1e2afd9c8ac','a67f4db2.v9u1hFo/Ysxa4wEgqFBnvUfZhhAIVlP9lcFZv+oKFHbskC+NiqHGMA29OFddEYLL+3+S/u05DUZcALnTDbcOWZvJuIIFfdpzh9xflV1jb9sXh+5Pj/7NNZ1d9xn1DKQtJQE4DOvyTZryqwcjT+RZ4mVDtH8pe3XpwwRtMWdIGJT1Osvce1PKY25wnjY1n5BjKDsubhKE0Ny78T83+j9N9FsZPdXbTxu2CQP9oZ8qwQ7AgQoA2ey5imdj4I6mVDy4I0IuWesmTs5ZetVW0BQFR6Zii5ZUm08eG/iddrnW6Kr20LwhR/z5mYJWxgzO0jzdz+Smq3O035qEDT1GNaVJIiKD4VaqRjdiAS55b/rtbkboUZ6XRnYJ9iHM0nO7YtiUt9zeLgtn2L7s1Ln6RARXrJYYNM0dPIVs/1+qZkKfJkL5q2qE3LRJU4LqU3aiTOYA4U5NWRmrAUpXRF1KbCRB7gnif/P9A0/m2QXnIb7BLeS7SXg+IqFj8AJCRu5Ib2aa8UKJSa0=',1798172102314);
INSERT INTO "stash" VALUES('261933c0a7a25fbb40fc5576a57af37826730176','a67f4db2.xOzXC2zkZu0irJCQkxQidg8dmEqlTsTCUGGe32Z12remfyPp7IcegPHD/8RoAV9KPJv/B5q6HmoBAS9Dc30kgBGHdjj4+IFd7GubhXk/k83wKkbap4E9MzkyTZtQeDYtvKEvArKMnMfjRnBRXF7gaMqaNFbM2WENL2N0j0znB3WwgkdAkTp6odMkec9OTamfQadZvOdQa/ao2EWv4zMrUuuYMXJctyBwAYhD3TZbdzFwfNuV5Ro8FAZ2bD7m8ycCvURtPAMc9Se3mfrdvm7VG0b9hLHaYQWluZVr1xw5w3z+x8g69VyhjzHsOg8jzd3R/dLp6jCgLTboOjrxoeUg12ZM2i1ta3Fa4QCl2furUVp5yb0cPROFRugglD3ZSXB1a2It7ct3rM8MPMLUDijSYpfulGFNO9cHIkFzCHYJNUM4cw2FPAgExScM4FNnfAGqGIUeIvWSoP1Njb/6MRQ2Q8B7mgK3cEuFg09IuorYIs58/nprmNi/9913R4t4VEf7xTOWTis=',1798172102690);
INSERT INTO "stash" VALUES('1c2fbde905b1da1e5c30a96225b4a4aa94edd452','a67f4db2.RuWdVML/exmi86uiutdQeaC/+bo9VmpIAhxc/wfCvvodfGRkFgh3GDTLlU3dXEjQNFNtapVcw07zT5Oa2izsGdoXrOeHWFlwSdA5SgInt7rqxUeR3Yyf59v21Eqbd3uIunOuGcwkLIlsx6e61v2HQSaBpTMZeZx1sKOF/iF5aQfgt1JTMjXypB5g+Yw+/fxH0byvjT9722kUTttZLrd7Pu/2Y1cofD8O5pHcc4SfZlf7fXYhnaYD2Alt8Znk5RGoUXVpk7+YQvSHcCy/QJl/4Z02OSas9jli3j1i8izfOIXatqGxYxQZdI6bLPg4fNSzimURc2yHet1qYEaCBEJv35dZ9p9weA4sa+fyh6gFmPfadVkqYVkEbfjJejr0rnz6EMyt2albaywvJdspZtD6kb/07dIWW2cppQLFh9gwrr+1tNggkVKBLnKtZ2sWiLPv6OGJsrJr+pwVQI3m80J17Lve2XbSTyvScOLlCV2s84333UvM7vXkHBkU60IKZz40upP1eTA=',1798172103068);
INSERT INTO "stash" VALUES('d7dcd785753c04edb0bcb836905015758378ddd9','a67f4db2.rChS0FmEsHxY2FXY1tipDbk2RX2WPucBS80w+wPDWenHq9dUl8tmzD+XK1UO19s5HQryMV5yU7dVvTQzdZTrPUmhE3gQayX/gvM/Cy3Oh3/c3C2J2uw2TWThwHQI5AV5pmADxgd1iAQErgiGzq45LblPe+fdo43GC+ALcR+4UGkqrAUNaIOLC4YON9q4kM+I1kaf6j2ksaMJAhb79wm55ZQ3kC3FC7tL7CV4ZDnhjxBl3tVgUoQBvFIyoAO4nFAu2oVPZ0l3JhIlwzvRnG0C7dgQCpzP+jVUIa/koMvSciohqsFe1ntD93K04qyOEZ8hmoOE0dRmMkeDiUBa6Lan24TLwhcR8S6MU+aqx+7sYysd44OpZUUn3GyVRuKY1p7qSq+bGhkT1ER0zn3LYuxyp5XhzY1Lv0I0T0u4+445UND2WMgoNINxllU1QDuJ5gg3H5xKMwOZm8PAiKnWnowtJ0Grj0fldsHaChuJ9ExELITdorTqXD7HvNuOvo8czxcq50yEV6c=',1798172103840);
INSERT INTO "stash" VALUES('5441e1bd1753f7b66ce7281f0b7eae6df340c798','a67f4db2.ZARhHKXsTEFM4zsyhhVlzTDTyRA7/goUzNVSNJCxFn3zH0NQYNn8fQLRD1Rt6l7XZpT3RVtlcifwHrbvr2pOLumVF7+tLNZpIEYkwehaYw1n7+X17aDORVitAK4UeHWrNwmAqjEpN+RxexPiESumCQ8dBrKAku+ySCLgZTCJxZqoFQNQALnvKZHS9oElpI03XafAMzzL6t/Y/+lWh14hgBSqxmrp56HN0P3C+rUGQ7ygjhf9os3aUMaEXYca47+tLk4EneYNJjzazLKEJ0hOYhRoFGAC5MVZfOD+iJ1HgrtlVMi1nZMLXfAfzqOVjpsKM9G3rq+daguezab3qCDlD5BLyUvQ9HgBLYBqQsUodnwHU3fMDKAcqLtUBi9mybzqQ+nsEHbyHNoGM0pl5lckDTTs8/DZur7+H47w23EGyHIhCfU3C1U3lAcDOSWyug1OGOCrKafqoHXbbOt4nFCYuLnxKvj0G1IBxD9J3LcoAkfxRwLHj8yjgQJkcncfEoem99d3ExY=',1798172103971);
INSERT INTO "stash" VALUES('738bdbd58acec8f0714ba48dda81577af16fb88a','a67f4db2.dCqSoiDDZUMxyDsyDBaZ5sUPXIB5pr2vaYy7y1p5jdcFirsHMVZ8KKMuJxsCafHY8iYOtyK8UF0DcjSTL8UgWYTBBo86GnPKtUenv0pD3VUGMCUjdOHlsh5GU3TxGPpiVN2wrTl6gr7pCUxAiQBoDSrDV00smfDF8wIUEC/flm+48UHykhzD7w+Wv9gWXEWOcr6cpCYkOi3uEAFnHJFja0nT55GVmX4TBppx532wmvEcQy/uXc3J+t0fCBHhh7pBiMG/pgCnE/6T2XZmn8fOodjDVL/h32mMPLwg8yyS68FvxpYezYZvm5JtjreyJ99TGWuhqpoekIEMPagfOdHr0bNtu0GTu2fRa5l9tRlrpC1seY6kEG+EEv/gvHrGuSWdnA0Hm8g8TSOdidrAsrs/b0DdzCOJ1KtujiIpL5UfddFFDaYpI1hlAM6mCDFSgVNgZ9Q=',1798172104078);
INSERT INTO "stash" VALUES('ca2674023733759fc49952fc12a3c147b1209900','a67f4db2.u/wEv7YKbQflJDR7mO4NVbup5czcLZu64somMy57MKbd53qEibejwhAq5GPfV/fDock8udNarEmspx3BMNZ50Ya6rxqpRWh3og2lac3sojHLmX9TracIFxbNcy+Bg4GvVL5qF34bei8da2+k00JARLX5Tli2ZmnZf+87KtZgbw+PKs6PurKZi3YFab+QVIP99XgvtIHF00D9GmsiQowtuHmGXLFQWUnccv+I8GI6poEze+jKsXsFcnebbpXWBQVhwNpCk7ElJFwOGTcHRl5cm62LCFb8nUWiAVbT/zE7h7IRfHEZ02g3dWjqB4uHJXjcAoei9rdaV2hNtRkWsTshe6/o3kCuh1jxqicRU6Zu8jL8MmuxF2iWVErbIHAKzxVavtWLciRkuYKhl6yATgddo9P73KVV2x6uySSFq3pox3qa47H97FKzCFBtEwqkZ79E7N4=',1798172104268);
INSERT INTO "stash" VALUES('30f094f3f30f5d16d9bb0c41a28d9a6cf48f118f','a67f4db2.Xy3+Y0lpMWDHntCzcZ6CP3dsD0B2pTD9c7o8BPF0WIJSrmUvWOIHxU+tGu8=',1800764044365);
INSERT INTO "stash" VALUES('bf31e65b05962e60788d6c6e8effd33d603d1452','a67f4db2.gpcBV+r/GzVe3NYXzn8Cr2ggl3Hg92jdgQFKh3mPAU3ks9kCZRNbommynCjkUtVTszrOS/AATvij5t1E2tv49Ya1xX7KQZ1pq8LByIX68jP32kCnyFkAuOFT7Pyh6ywFfLwMpLiz3WUR9LXAsaHspWaTxl8S/BhTjbMNge0TmDbPF4Ry7Dw9FMeYXsluonynVeHH/x/+EvgIRzzEJIAt3K3/AJqA5gDw6cKd9H22qvARE2vCHGiOvqnmJ/4P9xGOhsDqe4gqdrlnwYzmbJwM6hPZEijQXx3hIzvPY0AVLyTF5G//UlrJTokEUJxj09u4gPcUAlDqNjlXKxAxeoUJ+Ik3sF/GNamW4Bls3LrSfpvhBpa0AAGlAgbxeE2lDj/EnUrg0fK+mWohxzZ32LuOmjiGBC9YdJ985VIrWzxHBx42nkanrJCiLWomhxZcul/fKA3Xyw==',1798172104365);
INSERT INTO "stash" VALUES('e24fe59cf508704f717aef95916a43d3bd25d4af','a67f4db2.zwq5ve8BwU1+3dNJxA7iXD8e5SMvXj22Lk6jQGkwwBS2NhAxKAf8xg1QtirGFciVVMqq1BBGc+EbPKpn0/tjwYxh4+/WdbOEJITXaklmGvJMqCU0wUCyvksmq4c4N/tiVooTWNtzzov6oGc1wVXPENkmLoaoNtwAtRKnTmunJqCOxrQDdqRT8HpckzpBLOlcBLn6VZ3Hbhz3t3IwaqZoB1BsbFtz/6/B2UvFB3i5LTYtElG8TVgWkFn8/9xlrb0cBd+K7Bt0B2GMQKjTQskYL6ZOj7ZeslsVXsQp3pJE4PuYKbZRmoi6FUaLI7ibdZoJvl9oagKUV2KNShcDdWK6LCQ3DuXcVR2bTV2lO7YnLpYc0Ey7EL3PqmiduKJFDkePeOnLztoKc1twEn0KuEj/qkMR+kTEGxXVVaysaE5DfpTI+S39MsafFPoxRKdneBb7Vo4=',1798172104465);
INSERT INTO "stash" VALUES('91588f6a05c17129f1171504f5e50501a3d21fc2','a67f4db2.m3a6YsQCWeBGMtUedgM03DGU4OibTYUqSYwrrvnr8kImedzpzfowwZKa/yqQBdVfalnkRgjlAn8l90cluYo/rlAdiRKZFrjcDboRhLEKJ1e1ZiVB05f1nX36YwDj620QbJr3QMEAzMDk8UTh+zRACQOt7U7eO4WmjBDrWwM=',1798173244521);
INSERT INTO "stash" VALUES('f92e78b2605d380543f44806578f1cfff3a8cb81','a67f4db2.Ns+rCbCAZLG+hFAN5e5iKk+Bz/F2YUon9hsRp1j+0hT6oILWf2nsjRzI+3l7kD2FRDj34e1ninVMg49Am7lBpMYgQKGQxDQTACSTvVsf7vr8kYyOdLtvPOitCc0Z6mrbqtW5aampmVFgNO+hvV4+zPshjd0UsAlNXm8qjH+3xcIayvoBVr1vZRsp0Ufcj8BOISCQDNkj49ZPsMKXW9E0SLHdvZbnUuARqZrN0nY+ZOovJmNNKZXWtJN6YUJJ4yqDR/itECK5+x75NG3OEXcEfrI8WEywMAkRwQ==',1798172104521);
INSERT INTO "stash" VALUES('ab7568ba5a9a7eb097380c59cd1ad658017a0725','a67f4db2.xTYj8NvzKPffi8RwKlj2Xql7ylMMYS8AxV4HYIaYtk51//xCJcMz9peIIv5Am/8IZb2W3VuOHQuRoY2tPpHJnTeAufpoSFdhPrDLYX551qY/WyHsVTsZrSQIC4Wn55mNw7Dma3QB+RB2rSiWeWQHhP46kaSkp1TpBn5ZJqO3XWr+zUUCmIKFBPfqWdjcZpnuAqiq1CH+4FTIdvPwckw6TFs6EMrfTOU4GohhFgR8KVScav1l+mbmOcTRJ5SqgqROLtyxYIiggOBR5EG36AE5NQ9Z0VOzp6/31PcESXt7s7U+HDXmreuAmhNciSzrrOD9bOPIcMEZah8PN4vyPCWKjXVIw50Ba8S0JjpfqRre4vOUp9bZlUXhAEZbXu9wKcbS6yPie7ZeyCuda/TQ3jD2bmzCuFvpdUUk+JjAe6HFa+VE3vvrYmVl36b0WACl6g==',1798172104597);
INSERT INTO "stash" VALUES('7f128f86d3f8848414d01c8e1b7164491ddae934','a67f4db2.8VYakfpY1bZIWaLnvaJW+PsTzPbfggWtyvDUN9iGOCk+4VqovJMJmMblqzQNkn8yD0Nix+l5ERrVLvfo9Pg6orCiFR3haUlh+9cX4OzXutQP3isyjv3GBNrJ2IMKxfym2fYM6I88LPp9UDxhqgKsP69hxWELDhN5dV9tmkIOFm3dC+RpZgfoZz9EgF1/0j83hOolibDnQp/8TaIjFELM/4jOATKLENj0U9u7XUTHKpUdc/4Yvu0HPngUEgvN82xvzXWOV/w3V70GezOBgMLHV16nmcIFrGkPclzY1RL6YSUGyNi7b9iLizX9aiGuZJVYYSrgX21l5wZdA5OZZbnfIgzwhXNh/oiWBCLxfFk90dnl8jKVbW7xJVptIkd+op627BgX8DYVS7S6a5rlYpSfqjMENN5ylMdLfLkymkw0qUr8se6pclYlQVXaYWxfxMECiZU=',1798172104676);
INSERT INTO "stash" VALUES('6bb7ca4cbfebf8e0f29ea4438af73d3b4f1260ee','a67f4db2.wSP1ph69f/76iAnQ5pVWvhGKGm6P62cY5pdll7591VO4F3wMjY5qhLmZjjERBKWamqWYSlagBVj9j+Hf5wVzKbXxJGHt/F7Pm34BbSuB5kEIzL17nlbvtOUg1pegwAzH81DB9DIV/VOf6p+naKZ6amtrdSihM71SrN5S5W04299nKQ8cjKX+c33j3+FmrQLE4KhLpiFk4oaMuo2zmbG5jMHoyzHYND/8BXEp78SKFfqQCCNeBm4lD+/AR9JZyJOj1QWBwSBWK5yuUsFs9nnrC+kXtkl52gil25D+W5jcdbynWf4lQOY0CLyCDxkfLvxPrvZgec5Y2KZAVb0SAsVz01yKBLVjY5kL72nFg6q2e0Rs4IQ4RYxCmMMWw9okfgtDSe1z1EbCjS1fa2fd4cAgJFXIubR4gCw6i12xqjmXBE45KwfioZ2WWf8t5+jirtGSsww=',1798172104874);
INSERT INTO "stash" VALUES('e8167294d544acd0d580efb576e5e3274a120fcd','a67f4db2.ymdR2p3Mp9rDOvoy5zsEO2KohMFQLoJIZk9zo2VBUcboHTRSj56psPwzTZ1rsHqEt+VghC7tLc+Y2lvEC192xvS5JDCDDc9dqGlzkugSQ+MdDe3uxz4NV+Rx8CZA1fNwB/Yt85ty585MzwTX/CSE5tin1mwSOKrmpv0RNDXqTSLxkbf3H37tD95y0p4n9kgH/D/BJad5+XJlUfSOCtcEt7BYw/H4hFUbTL46/1TrzFMuY8VC6hl9hVPdEpSJGKOEwkdUY3TvNbl/GtPNw7P3xniT2Yy9ju4Xnf1/BWLo9/kNZwjpQ90XXHocjCeIICim1b4Eu0PBckdTYHAill4VQ087k4HK3IF8TWdA3es5oLGi/xmkkVr16gqdZraPZIxsgRSSBClNbCVCGSfjY4s3NWpO295K4Zfs3QFFB3+/h8M7xFGqhPRhe5sqnwvrAosG07I=',1798172106986);
INSERT INTO "stash" VALUES('74ca895e13aec07d37f175ed301e39d443116ec7','a67f4db2.uGuPt2FJ889KIqIl4D/5pZKWHI8MmTb/EHoyrEfVP67RKe8zUlto2jZbCwwCgB2m+Dm40CShTIYWdwPFnxKVSGmJYS0IMtm4mcUCO2k3M39IXiQJjdDxcjmFQytR19KAMRoT6rDBJnAaEw2K0j6nkMiKrfRFfCe/qxSJGfPP2uYsfKKdgmHad7jPArt86Z8ayE5zN46PR/fRH1AjOyJU6gwiEJ0p+HyD/E67lhTJMnaoAS0/YXMQCgJGOHBNfu3j7MMfS5o33AgCa2rXQ+RtaN82o15PiWcFbq2kYqyMwHKD6HUDXGeO4vL/QXBo0r5ZzmHsttCejHFYaCpGWEfBmc5zuXEw8D50LG5LwrvzwnWj9hR/x5i/Q215vvBsXZBlVJOy4DMHZOdiUdgm+woXuzEVdGusfcNNMAFngYPbK/EQtg7WElSdd5F8TvLdVaxUnZY=',1798172107159);
INSERT INTO "stash" VALUES('b1a6929de7e085bf9e3777984c9a7ff8b3801299','a67f4db2.wzJhfDropckn/y4HgW8jgFT5+DgKWp7EghifBS1WwVbuz4tRDyhMSy9mgp9CZDrVbfPl6aGahBmkd39I0UjcOQPRd1DJ+sj3YA+dmMlfavGA54Alb8kCRRqd/Y171cTmwNO4rtLnzuSM46+Wh5UjTRh3kNHBX0O+sYwKX+RFLCogaL4+wWjEtEjcxLuu2zmLEEz6M4mtpLprSBLUyKbHXicS13PHvFWmYPAS2hvHVW+NVIh3lRknQS/pHA70QLnvAZ0PVRsTbMeSWXLLVLMbRzw+pDIB+HzDZNS5Siu2Ja2ZjqvsAkPSBRbv7Iz8xOfuUeeVjGAVjfgCxM6ZykyytHcyWSpRqXaEtbtDAj70dZX1PSnrsyKPKRDtDbNZeHogx63NHt/qSnuDteaKteCXBRxKLdVFvU5C5kIwh+/oqDqrziABunxMlzuzUn3tqVvIA/c=',1798172107338);
INSERT INTO "stash" VALUES('f544ad9a2ee12355ed8ff9a8c8b18d37d15546b3','a67f4db2.31xIj9cU/oDmhRGvhUYElOF9ZYBeDddvxjrE++4Ixhm6g4GtbFGrwFSKRJCwdtybGYEs9TT6gfRQymOPsQzcw4iIKxsNIMECxXhXGDygDjm+lIwQgBAvV71fpgYShXmS5ZkNTs5WBKOPFDTD3iE17j0IKvnxA1Tx/ea0qHjDMutF1Z9wAA8X0ooDV+WbuhCZIjUzKrs/zT/WGHYggFcnFOmuMQa2YZAUZFqbjdbuib9tD8jy7tt/nyPRwIi037ASFFdz8B7+XY00ROgRhQGusRTm39dXXWEp7UsFQEkeuLVhJPm/nf+TRbibxfBDFJxBMlAWvP22WBrI7+xCCXpEVLu8cfXznlsXYR3UD7hKhQDRV+HqQuM2qdj5QGOhpmUYxz5yEhfLl7Y/0o/+uSiGvo+inImQFuj7ZxuXL6HiypM5kp9G/KR3YP2fmtmnQAhc6VI=',1798172107502);
INSERT INTO "stash" VALUES('e38f430db43fd8777525f6c0c54550dbeb879b47','a67f4db2.ScU16EE9SB2kVfB3wgYhF/kMXohFyxuMJgDvOItklmsUkLz+lmd5Piv5rGHjUZbpq4HGtLGdlXvzjSY2J6phL1kLXXMXf3wel4Q7/HCQBNx13GEz4e28yVHd4ZPXuwQFWjtPKLWQ0Jm9JwI0O4nWe1e91HMfBo9rPO8T5NTpfd7QMSUObbGwiEX11ckak8nUqbPykXySWgBXjYTgqzkvhhPf9dTwkXuqd7CUDuNYDsLuWclzgWe6Z9vGSQ5ONmCzrOrOkLT7lviqnbANRI2UGHATPfTttvmzQGCZbSQ1eTRJqePTSE6Z4bqMLrMkhzk59zxvBhGTlTlTZzhFfcTsdDb8dDDbH3qdZu4bx6wK1oT0VGX0x9uc4/q8BN0UjnPSgv34S/2q7OLkEQ3ybi8zvi2l/3C9vvluqlp0JJXoCYozRK9BUZufHiSjVkYIL1P//U8=',1798172107664);
INSERT INTO "stash" VALUES('05e59005e794a5577d57ee48fce73d9edf47343f','a67f4db2.Sr0J2A9LXfnKuBmBL3HKnXCqvCyj+H8H1QJ4PTxD7HxYSm6OLCiuV9urAfUNOgs5toizbrEZ9J3bZhPV7FrSFpoA2ca9ttIk574D+BdSALSu/bP4bdsF5aVC33mz6/3I2Dau98s2WgBupdYd/aubKW+iyIE+h7BpldFBNwgSx4blynFlPs57OoRfv5u3fWtnxz0YRSuXU8BYkfl5afIYIuQs/8PDUxvOujq7dbZRJoRRrkdLAl8VhGPJJqA2/NfSxJRZyNt8fulZkBsIziEnqMPrwwYGMiP/w0v6vdNsMHD9wEvvYzPJOrJiFgbPue15kWfjO/SeDHcR4oD7SIx9L5fEuuJo6LYZwwlrwybuU/JDmcyfyf0+vJ+4gyoIapgKW9x3/7GaZCuqu1LSrDI2DDh39bZ5vUrKT/I04RW33+nL7Re0mJch93bZjT3/izARrRENd4CcfMUJ6TM4VzKDjjNeGB2DUfSlCpPmlVnMyewGVWIxo4oO8/Bh150S1Yt2aS49/1k=',1798172107888);
INSERT INTO "stash" VALUES('98b0aab83a1774ea0f1ea99ecd53e3ce625dbf03','a67f4db2.KiKniQx1l9FMdlQ3eQVUF/P3inqyyIE0WUSf/74RnMXyTmBZ0FHnyMco31Pt/+1fmyGmjtN2C+SgqvesVQhBoay4NZvq/ZRW2nSt7knQ6NBR0DNUTxJfzSiWVZuFsm+pR06fzzdbgUHu4pV0Zt415NZPT4c4vflQY3FtKo4puGmgVoKmOAN5khlc8xNxqT844QR0NJjV10VUTTi590N+92SxiyU69gG4xxu3E/NZTBzfzBUi3sCgforp3LECIO5BB1xCdtoDmv94I2UfdAi3EsH01o+nLArHr2W+na7dIGkoooPlb0yAuOQjTPrIKS3E6uuw2BzE+lVcDP5gP9t/M9NJ8oDRXtObBHBmgec5HRTZomNcW2tVhPGGAAMLy86/sq2YZUm3vwdFz6Q9MVJrjEkkZSOGQwlR3MlSQj3bZJ5lwohJaVG3H9YGfU67/mjerb2Y8aeV',1798172108186);
INSERT INTO "stash" VALUES('f2483a75f7df1e8e229c6f224af6d4ac53c9ef13','a67f4db2.vmmZa8V3GrOjzInZlz20CZtC+e5btLXMNACCpCtAmVNjSQTKiC3KQqG6m7TVaP+fhPZjwZsC/xU+L5h/YSOPe0vZskai6Ns0NuX32iWDpRgLgDNW6rViinsr18Ae17Sy0nhRgv/30mI9lgIXRzNCXw6GMXoEQyH0H1xoT7xy/h47u21vWWDauNZ3BHsVXZGwyHyO9X1Dj/iVMWhbi/Z1ur/AbHTZWGozl45Rs0VkrgdiNgw784ra8thhf20vfu17X1SuJM9UXQr3C/KKP1UIOpTWJCpS73/JWf4t+tI6rnxOliiks4LJddPhJjCgVQgGvJuJf6w5e4vKwMsUAhgDvMxr8OJZej8YtKka8orOs+RvXbQukOLf0d0pTYPe/Op1QuPBSLSrfr8X9FJYfzZZYT8vcbWCOVVhYZ5ZL/3f1yHWfW0rhymrWk3zSl5lvQNdxgU=',1798172108301);
INSERT INTO "stash" VALUES('8145e86e63e4a11e08ac41b8cf3c9ab156350ba7','a67f4db2.4vZx9Qo8MSZ/DVl51wuV0zyvhaf9ypXtVO8VMbvuNUFAGro1ddx7a/OueBnLVyfI7+VZRn5pO/FHOhTUIMJDJ8oIP3Mq5q97RxarUqrIt2GboeWVJi80W+wTJWNfPkOd7zWnXFX7rUSls0tdWQUzOfUJq1l/GMsdyc38EgO7O8ULwpglybgerFmTYpv+bHYCkLEUuqoFCpG3/p6lFL6BCADQBQxKStfHIWEWMZ+nfIaBjiEE2T6JkXYrlIbI7e9r1bGXZhCllU0uiregcp7XPVmj4Tq6zXJcYzda/PKf5FufjpGh+PRe54/y/iSYjcO8gXYrwLnhSrW4xHawBU83azBneLJKf8NhnSqf9UPpflRfQEumD8uP+lhe6E2NWG4MArmnqNsDRhflgfSvijPRMqlau6TsYX3P5Juc4choANzz6erediuFBEBn14jY51f2ewo=',1798172108530);
INSERT INTO "stash" VALUES('cee5a23939ed3877549fede5fb8af8bf81dac652','a67f4db2.1mD/922eL0+Ea28AMfAPKUrvPu/Pkq9dlhxThTiqs+3QEcFpPZtjWcSP1JJcTQhQU17hMNSvBMA8+m8UqoHjMdww/NrN4DMXNhq5K9O83Pm/WWwzEaNJkj3F/Yosgjmgw/C86x7wNnjPLgofSyk0FpQ7cUVoC1ZwQTFeqoc1UoV9gpBsvQkx7vL+DgKx6Un1LF4WkW/vaY/yItCYg2FezUbHlu//3hozku4bQVcv8coup4tKrwigRlKJVlsEjrrbmYk+W0QS5J6bXlqdjYmWM6VGiXnMm2d2GnY5u8aVfC1rfDkg8yV6KP9HmAntzEPqIg9dIYo2b4Kbv6j85O1WtWvg0G+bj/yllb2iNzFucCySsxiInwmjvbXf9jql5JoU92heASYjvkMVGmxzTKKIlljzoe0Vnu2ON2SNsZkMd2ZIY7KjZlITv4sWkDHYrInJSYA/C8s=',1798172108700);
INSERT INTO "stash" VALUES('5e3827116a19a86d96eeadd1e520814090cbedea','a67f4db2.O0TY7Hluw6y8SmNWLR+2bV117SWQG+f/UaSgv3SxuV8/5/ES6hUXrmpIMCIo2dnvNwBwIfuOWMlWETVzOJjN9VtRxag5+fJMVfbMOCvhvHSMeKsBqMRvcY0pB+uWlwJwAAMOtc+yTmocYKMMqwZY4HD/mEa10531CJDtFRhAw9v6zA24bQci1DEilLKotQo3Ug5ikhaHxnhdoYTpzSZcBgH3l2+Djl/CQuZTKy8e3+kjJXYc9kyAeOgHvXnedb3u/0ROPBT3A1LfRb+ceNFc2AhCsWWoBgPDAF2sGxQIuESsRxC9wPUizeY02KKWkpYIFR5Yk8TaUQzfpzEycpE92+VcOV1lrx5hmFfgy/xkIECYcvp05VbfNgYAt29CfydKbllrfjH7m/XHvtIJbreP1rmW4F95cQZ7SqrhyKv71WsqD2ybaBG7BRwbMBfiYseLu3FRCtc=',1798172108829);
INSERT INTO "stash" VALUES('b16e3eb99d84692b726ad859b83056843b96a9bd','a67f4db2.nXviabBLjOCW9O+k1yk5HXdTTQYPpx/EQ1TVxK67XWz5KMUo4TWi8zchXqrL8toV/yuBnh5UPJgcVna1Wd+2W+dHAXpt9j1akk7l3pi9tSUQ3TAs2gyI1RfYFO/QEMiVo/bfrOkN+0dGQI23trkGjCB+8ek6ASkLeT/1iqlwO8/KY/y5O71KYGIRhgaNMh/K1Te5hKglHlyQQllhy2fUA9Ff2b/POnTkU97q4NiUr+ghPOALYEPFmEeWlwcThyvCMxUe7sWiu+6mHy8+TQyIMA3O04sX1gFUAbVee+69Bl/kqjdtHQKkIuXOwQCLCIui8MXr1U9IILmxt1TvH4UDHvkIsXFMJIOQ1vt9nOUzNB/rW9jKM8byfv2JCWxfydUkHE1cabGeHC/H71T+GfxAC+N4B+vqXmR/3bIUfA8LHNZJmY+r7rhxaizToCKjlOjTejg=',1798172108909);
INSERT INTO "stash" VALUES('296e3e9badfd0aa71875f270639cd0b8c9790b78','a67f4db2.OgWJvPKUo8nC8tP51WKgNLsrqrvBj68YxL4Tv3OOS3+1vzGBjebVc3o7GbM7XUudpDUweldcsIHJJEe6WRNbUM6aizD9UsJHoMguBSZ3qcr5yqLBcii2VG70Y7RnvdRai6WX2ee3VzTzQI8w6KUFo31pDevungzZj06gsdSn2VStdD2vezXPQqnH1l+DaVtOOu88R3zCJIb2qAGIBsck1KJQMzGPAp7Ez5A4d6M1XHGtPdptWGzrNpqcp+2YIfiuAE1k5zliGp1DqJH0hMR1U5xZJ1nbiYnPc3YLTzubziIFr1JfBtlgzT44+l4AvBhjzNeumDtKI4XWJoG3mMyYck3yyvyL7hyUN1iDqFFOQNPfhaNUx+B8EweBNqrjnfy2/joQZbulr7sxOmkTEXsE8+TTSGdaYYPH8y6+x6o7jikFxf97/i5LSo93wlrkDPVFvjf5KUJryycTd7nJA8y3u+QTn4Y4dlwYGgjxKrs6d1SOFLItT/bs5FdSgolRY6Q2X6l3/hA=',1798172109149);
INSERT INTO "stash" VALUES('8dfc8ec9aa12aa5d6532340d97aa2f89eff6dd42','a67f4db2.28ptaFKG/cXO5ckWwXtkdQBhxT5V4YOZnH+NiRvlmLUpd8NP5NBl29ODdGsIQ0j4kY1xyszakBDtSvJ2aoS7aXHCjZYhSlKgrhMUQA6ofSbFsdUmxYZDZb0VL/zxP3G6F9q+5n3kNtn3u1O8rCB0eWwQa+kKG7EzmOdlAZi71OBAhIYhF/o/+Cful1C44beyGeoYDDoSssxmzoT4UtBHJALby8rSbqwIFgW2n+SsqRoivG6WwyayqkaYi5P69gZMdXk4pdqLkVm1AmMeLpFBlzlLuEnelCLS643E2uS4ZLnHA2X0wIrT2/HXuvW5sn6X1KpbP0co0rjZ33lWPjS5H8cF2gDzYwt+a5d0qkD3XOvcScBbOKjqhCdseer2sg6nmo/x9/gR7FxigSv6DGr2NQiDnEzpZJhLgxEZDcxd2CshhZOv56gPL7l5DQr1H5AteG7HD+bfVLaDSMeq9P+UgbvylRkNHmnRMux2I1XmHBVqW5IBSlNe+KOJgezj0Iu8H4oeprs=',1798172109423);
INSERT INTO "stash" VALUES('e0f816563d7eef58bee6c7b57934995529c1ee3d','a67f4db2.NqvUEJt7+mF8vQew3HDHrf+pCIJafDCeb3SNti77lwcuKs8hciFHTLxtucG5tG64SB0p9ixsSmXWfTv5Jyv6e/V/GrjY8B3ldJ3tbIoHY/BlSUvkkAnz7h/vW2S3lZlKDWWdf/kR4u/C6hb4rjQvnAydeXf8WxL+RfwPgM6/bkEaM8DxTX05YRwVxRsbyvxM9W2Z+VJ/1hdMVMRc/xuq9KPYRf/BZuukEDgWnExcWPxBaT6Ang0D1lkwzY7SKg8mF+V+Ku7K0PdRoDqchgMA/U2v3E4KBWcmtWv4vEG2Dgc4YRL8ujB01mC9sccXKoGn3SK+RGMqpPP2UvE7lZxEPQ1xUbYzJwEBthuJVMI+IepEGvlg+fze5PWbAfZYXD2UWV8MJ5dc3GiA/mjoT1+rtpzQE32tfJKlMsl5fOVTzVbVZ/GOA7U/+AifAgQk4RVmPoTUJB2+f4FIQ/El6lU+9NP/ODeDwOJ5SDCnb0R1iztOLA9YOnD+HwO8CRN2J/CrJaDsluI=',1798172109538);
INSERT INTO "stash" VALUES('57232a5a49a16f02deb9ec8ed74b469e697a507b','a67f4db2.TeNWTNQ+M/cINDkx6Ps29AjPIO+kv1ho+1CeVooMFYfj03FsC71ibS/oOKca+za6yqPVmJekL+4LjaJKEEs6+ogrFZePMfTH7ea4Zoa8cu4wcv4XzsHn50sR+8FIoXRh6OxgYbcq9rm/a5F3M4wbJZJkFtFMSPH98Bk7R9/dO6pJ/h91dX8alm1VjuG+VseZcp27z2r4GAaX4tSQKG/15lEhHbDVfO4gRhgsFHHh4mt6XifKROgmoxIcseHy0ndDeL4yW0EcUmIQiyb7ZRo7TWk2byAnwVQOmkh+VF8FywrYIkan1Z4qTNQHwakdXsKpk34WaAAXETsnfklaNTf2qNqJmxuWZv2/CXtDmQxARFNpSew0hsBfGLbYDliCSkxgTMJJIw0iEAbhKB8sic+7Khfg8JXAO4B+o0rzYDVqaNKmNm1RJizU6dKtrHHiSCR2op7y8LafkQ/DTCsuT5gFbac6WRIczB5q/slAQDyH8YK6wM7oqq4n4Ep+UW1deYryETG4Jg8=',1798172109949);
INSERT INTO "stash" VALUES('3b5cf862ee71888f9e73a0c3bfe223f16cce3fd4','a67f4db2.ECZ6nxlLGg6X201Rt5Pcv8QfN6UcX2HkbS9Duesuu5Gg1bVXy+VN3+K4DyQEScoI7fjo1HZAl2swoNsFL4RdDQyvvCouK/QL5glp8XpEA6C/M0ApXnMhDMsqVrBZOuwdJVjLNXV3jwe53lMdQQstH4e+1zE/cJRAhhYb74P5XslL4eGfaiJlf3lXX5Sz+KdPzxOJM8eMwaynANdYZC1A0OZ48MU5lZiTTcIpudMVbrxI8fL4h/Cvk2gD4XkNropyU/8nWUhU31bb6rbZIyUOhmfix6odB5lBRi3R7aVeW/TGxVW6nryu+KveUPf9xt6c7Sgj6jwcKXq7B6dEPrHTqKYJPbGKOQ2UbkDLqcet/ueOmQ2kNS3JrrRTMA0stukImFGAqgUcbBImK1ls8eGq1rSM+hrvjZV4f8ukyodL1qGdMBph7dJ84h99vI5PvQwzhes=',1798172110421);
INSERT INTO "stash" VALUES('ef602162e52ba2656a32db6261538aa916927c1d','a67f4db2.0JjWP6GMYkLJ9rHItqgoh2YknOYW0sNsjzpkDYv5fDuHaSZdgC9ypXimW9xIE2NQTXXFaj+9/oIqu97oDNWSt4yEEqvIziCbO6EOY4BU5jWU8CiT/oFbKEMHJPHxmMBPnAgL79vigkX0ijOG9mgkTqErdMrdrpBKdmvecTErTFGUPo6izNBRp+EPFqQDK1qqWzM0ShLP8DhhVy8/1QqYotI/cAr13TboZxag+JeB6RKTL2BiKy2o/m5Ml/O21jUY3nDH/YzZGSv9KY7jxw9hI7JGhXPBk5J9ntBnxgdTp2OZ/OadFa/e4KlU27wJKNgKBGT1weR3eGykYMgVqPraKz/t6xNaAoJfzjAWhYzSvUqu4501rQDNoXGEVtjqauVIv6XxUyMpL8ptppwSzWEzwpyZvZQB54jC5khxIOv8YewNYe4RRSKBjRVFqsmAhenkgkg=',1798172110558);
INSERT INTO "stash" VALUES('40ce68ad4561e35ed774b9fcf89e18a50c61f7f0','a67f4db2./JaBls4JnYqWmxykjyqcwawrPPaZAHAqkcb7TfcsLhsCmjAawupdn7sxBtBo+Gnn88BPlFWv6wGiOcoxEc/gvLkhY9mTSR2tuHXnuRPyX1ukfZRPdqk1ZwNu9z5FhbCRcpFszkJdmhz6YPIG94VcMbTuiQBLwZY9hgqEZ2IgRsDUFKaol9FZM55rka3IGlwfEDXmeO6f7QvCklh7Ue9NR0i1Wh5EgxNBnzhlWNspe92vvO4RD0faWnVvkXeXS3sSIr/BlVOiO/21aVcSkRUFwnqc/vzEoZtluzIe6RE3UqHtQpjsu/KG6mtUmiO8BLY388u+7uS+oJkHHBM0wGMvK6/EbCMZFEgSOpLCqAXtDQfn/Y7hZNLU26plIW1DmgiYqvdbgMhDmEO/6iMhTqQLtDDdd9FDm17+8RechlK542l/PGtD7gBkn9CuCx4wIDfscZI=',1798172110653);
INSERT INTO "stash" VALUES('a6ea643e0a674a37d2e32662bb6941dcd2a23247','a67f4db2.M1qGUZTmRvYBWaoVe2f7ImP16FkjVoh4RQRCwA/mYrpTVW3lU0fxphyqe9mDG6sCnKAfIevtWmr/4FY67HFNx3nuiICQzQcg2KjyNxRV5WPS/ByD6/cpv2K3dNOLAzcwfLMH541EB667sORnIP+kDbelOJQkT/lS30cvBabelhSADqOH07ULulNfj9H+FtoHLdW8k9Fr9ivSxrYvXACOZPFSj+VsSoR23zxauWTTvtO1DDcQGS8o606U/nUW/gfpmcg+v7yMnAv7j9/SKs+DORQDhjPCnZKeG6EwCDoODHrNGJEhyzGS/vh2MVD5LxPQKhI9GtKGXbjFRxpdg8XRLlWLIxR44PBTPkrtYi7JGMBUTRylrJAOJhcbHvg/IAJbQWFLultSOQ37CkiiC2NTeOgNC9fTf83roTz76qz8t4G+2WlVzKOIpip5qVljFshqOwk=',1798172110802);
INSERT INTO "stash" VALUES('4bb42ecd8a068b45604373ac4fb83656f5b97b48','a67f4db2.I2y6P+t9mOrjRZStuWQgpaqxi13hcyD2+N5qMF+1sehpWtODquEPo/E+bzExXWdocWcKhxWDMW1S7WiFQLw2Mhsg643/LPzQxy8ALSzrIGflUgoGSHEuGFXPxgCdGOBZBQqE9UHg9P50sTK/gsjxl8gY2dRyi2ZGROYj/JLPW3gWB1MzN/640f+6PsmNiv+PAQjIk/X2Fuh4ZWW8Y7UJVG7cqWmFkqBycWWPYNeooyMdmxCE83ANsOCyHUZx0wT3ylfcvqYtMr7cAjM7fx4l2O9mPkI/sJwD+uUQOwHajXwBInnruRm4PGR1tcciJnrpJTWT/Otgq00CDbCL0AT0JR4SpLRpT2aFMJCJJMO4GPkjikpxMKTCMheXZhKYCxQyeClfqnryoR9e0WtMLPWTK+gVNahAYHDXN27FTn8PSMKFuRrvty6xfdc+KH+w6X6bnFc=',1798172110954);
INSERT INTO "stash" VALUES('579cea97f010e593ea105c03732f420f57c2f9fb','a67f4db2.10X2ZFxIKzADE47sX3eHf2j8FDkiU/WClfwkReyarqUQKxXAgt1QrO2yOuHrD3iOmoex3rsOePbf1XOuMHMYVWGkOqZ+zA3SoO9qlIZ5dyr3px4QtWs1ofiCUO2ptrwzRs3j/IDOmDJ8fW2sq49lbBjHumSdgOxOwLPZtZsQ4WQbOsibz9AfF/CnSJIhwkv+D+E9QPNkOWFXEdfSN+hZ3ghuCIjx0vo7emF9Vr8/wbaiT3IZq1s79/N8bzO3eHG27gfzfCbBXW12a2B+Ycghi6Pj9QBkr8j0IIgWxtDX3/W3Y8LC3jaDqlzX/xPrUDhO1K/tMNFET6FmMly50xbUy8sMqJnQYhgtrN0ku89UPKtMcDa4+HbfhnrMgdogIgcbbWzxL+CX2PLn9GKwX8WT9gWiCFYEm0og3zhXGl46rvyguWUNx/1DoDZFkMLapkvIV+k=',1798172111113);
INSERT INTO "stash" VALUES('e4a83b4e7afaca1cc88ddb307bd3a73f4610d22c','a67f4db2.R6cFtbYxLd50oK5MdH4z0lQBVe14egmuFxLMR9rVd5m/ReI3YZRacwyC6dXyrCT7SRs27ZROM6PjOMNrq4Qm3g6scoI+tAh50SKaKvVBt9iAAVk+zzoJDLeTcJ9NmD3RAAevuRIQl/DTu5AuK9GhoXS40f/qmsW7jMAqI3HWGAxzkumv91M0x3PR1cBJYJf4ougKExvrhtq5+kDTqa/qQbpt6xvKGX8ZXeds4Nfxz7jZkL+ZCB33Fyq7LoCSUqB0/n39DbsgikkrFq4pe2Q8A5fAfWuK5v5d/CrhQPX9jRvTr5uhXKRa14D+dr5RgtUq7W8dTuZa7RkAdotR1Aep69Ft9xg9JRckE4KhoBZC0jSKu13jsRalIwlSsqHx9KSpUa5bBHvozEoV8pAaojatRae86FNK4L7/KKCs63D2ahqh4qLDqJEXSn4jfm2goP+CX14=',1798172111434);
INSERT INTO "stash" VALUES('56c96f5f980e8f6b1c39c8d92789e7378ba16151','a67f4db2.YGDiekLk6dKsSmJ1UdzovnvdXdCiC5LM2jks+l3lBUnJb88HnZPbYv7LFjab5M33ecTUrssqGuJ6RaWAakT5DdhHGvby6J4D67jX5lSp4kRuUrjiwTbAhO0j+gD5xCHns91SN+NWKaTcLxjK0RbGjgJV/5+GkNrd1wNNQXHscEJKPP95yaLB6MQPuK2zoH3EJLPHgoZTgIOyPR2OZpKCgBntK2n965ow4MCjwhsRIc3pxd3Cd2Hk4vOTuFbDiH1Ifh5cDRMOn2eB1o9eDLevZ+BoYnZ+DzRcSWTdrapfgA5xx+kEWldH4TYEls9uYR8JcgYRdPI7Vks+0tNny/GMMJvC5M88sg==',1798172111537);
INSERT INTO "stash" VALUES('0c1681a275c6de98a8901bf9def1dad330129382','a67f4db2.hfkyfloizKuBO95Hc2kSOeMPikaZW/8znUa0EnqzUIz3nEOzQtB3RRWLhwNCugPacgtAqMWBur+Rd0oUOI4JZxaJYoUkTz4vXYnSxntr9PzSrhdAP2HUkJhlTmMSpt7ciyo7fU5dGh8nJZDXdbOF/SERSO+bFbrf+IJ2w+fmX3tgdS4GtjgnFemjEzuMWsmSC/ysmZpc/dqsMP9su2Pfj8bpvCZ9oR3fgM9R11QsGSQZLrg7YbA8g4a/MhRuuiFYvlds/8ampA4caH/OmtX0VU7IQlcN0d5Mwh1MsFtIX2Hxqbopjvvz+ZCr3syxqkk0t9XE6lE/FAAVWyajumM9+QtxxwzcVq5GFotjwoICSPIj0H8tyJCnttyJBk43qRPVdjLdYrjiVjGATTEIX9YJ5ED1cwoySCisv1Tuf2mw1zYKt56uQZDMe5EPXn0HxW+Sod8=',1798172111618);
INSERT INTO "stash" VALUES('b5ac28cc3c1eabaf2ee9f87b66a0933d36f496e7','a67f4db2.dgF+GOHhOXiRUEqFfRDmtl8JEnZntbFIX5NJM8GgvuyFf6LbTfgYX2/EgkfEbQAR1eaFhXbpU65fawwNzH1SAOcsKYSVhx7QuYfYSTf1fhR+w/LqHzdnpcLoWS7UYbVj2xXTmDBubOsAmfQMUKj1yjt79Wc3JgDYFEtUfbw6JMdbHOJZ30+XjXHwgJjX5Odrlu94zqXTKK9n8+npiouLQ4b3HWdyd3C85w8WstRvxvDgBlQPnFicMpRHai5NVnqc74VDrZmhxvWlGyb7yR0AWquEN8kBKx/BQ+K0dTGQxRc8IWLpFQxSzaMCrpDTfzLoBopKN/i/iJfJsm4NIPnh3/Xzhkc2TZduXTxThr2styOpchbollwiwaTX4V+5sEfBfKTbtApWk1LfVSfGVFLPKAW11aiPXtx59hdN16w0jk0pjU481hM/17XJn0jzmddt4N8=',1798172111866);
INSERT INTO "stash" VALUES('83f8f30a753693750271a91f9758bcf0e4ae22e3','a67f4db2.4uGrat98pyc7uOrvYQv9avatv1M/Wm0vQBZ96Q69T+sqRCevK7VAhJ0smIIgUTMsgZV2Hdj6KKdh4vtNqJtWaofgQkeDnH6W1tD9XjWipQ4iOJ71UrqoYHHIKmT1Lx/8bV3Ra17fOZVDvjxF8kt9bp8=',1798175651913);
INSERT INTO "stash" VALUES('6d2ad6038de5f8d5fd2407190ad4f6822480ee7e','a67f4db2.qqIcMHhzS5fOuC8esDCCYD7WEdrfONFHv7qbztRI3U7yJwSTmPKWUUMnDwZoqQutaUXCPjO2IAlPb0cfjJhocVdh/gyKkNkggThqVd30SozPiGuCPrFT2JOc+/A9DILmpvJZ9vr4DqSFCJBraAKHrzkf9G+WlMAqRMZSkYYifJPlqC49mBfM9Y5i9tiw/Gb8aastxtDgJwAKXMKejo+ulpFjCLmzMpXAxRzZVChtCQswh4OY1Pl5tpOQZSh475e72fAgP03Z/uDQzZjSQ6SL0J9ObY87Bwr6j9DX5NGQN6b1WAt3Th3C4EL8WmB3iojkPyYOOxc1k3p0iV65CPfNTW4MwbqrKFEbIzIRedrkOnASAMuqOWgH6e+S',1798173251934);
INSERT INTO "stash" VALUES('897d237e1c49684635b8c48463052f972fdffd02','a67f4db2.ltTMrHEYyB5mlKDXaEp4J5gPaepPkRNc0yMNH9/nnACP4IjhWMaetArJvCX+QW3GkeXSLQQSPY2v+Dn/9PG4lhKcYGkfYWj8C8BYSL6U4drF47g3X0FRAvCud4JH3KV5Dk3jLYw1nZ500O8sxMRgsNYMZzR4Sek=',1798173251958);
INSERT INTO "stash" VALUES('69f81053b938b620a20b905eec439ba1dec4cc8f','a67f4db2.7MrCTTDTVKFmYT23WU6J+KobmxrOz3U3cAprI+F95Ej7+9wlZ74B3idCF6Y9nL2sD0g9lMl8b5JTzb0SmNRg+eCCiqFdC2euAs3RYowtFnKbj/BMFiD09Vh+NE4Nn7zd2hcNh81Q0rZoOTlDMcUpch8bUNBzDmw5ddlm/tOeULItGtockxmeFHEiAGI8BMGsvtFxtABUC5SWvwIkG0PJxW96+kCKVrd3XSIHoy9cZtw9SbpSCkzu3Rb7QvaBYOIWzF0Nr+j4ANaCocz0Dzer4X3E2enotsCmTg==',1798172111958);
INSERT INTO "stash" VALUES('473e63a19669345525f4abec9e23015265cdd552','a67f4db2.AOWtTK8FbxCad6BsZ1Wy+0zuKu29GnIzGGapE1Eo+n6NdN19dH8hIDyGpWAi0XHap7Rm41zhObdiGTsgtNnu9XYJDo+9TpdCYtHPxTf1FuY3BPSxFpR6gmh/i9W8R1lh2ax+QhClRyulTS1cdT2QzY85EGcSMuEJpnuE4aRORKcrV9xQcmGOd5D/mCn0y7MWqSYwQi8DpF5xakBCUOmwKCNiM43/Un7M2PrxS4tTvifyULIYBZsZ143W7o6Nw9cQ2X9gqejUl9Bnm3mxzafliKrPgGk9PnN5MoVA+nBEYUMPhKSavTteh7D6GbKijF0x4bEsm61yYkY91IJLiUdxIrXSnPrw6ozryNga7JA2W15fo1MxHFeBtYJtE8TUCeHpLrSw/g4cPEJue5PDnqx/1b8V3v9It91EFkbElGzUxvuCBsIoK9n30uveTMyhDjvaGQM=',1798172112058);
INSERT INTO "stash" VALUES('8fedd7b59619d2c2368b9e1381e37a16eb2e1126','a67f4db2.RCIWZNMhLefJRsEYgXA/ti5/Ss2OVbMj9Tyhi9q13eu71AYN8girzBj/nIwuzDNHumH8o4+UebiJY5aanpAGP3HxqHUeNf2eR6piTZMFTKUiogwS6/Y0jq2K5Xqq0rGDhhe2HnUAJ7kEMZfkXCSXMIlvy1RUmYjfLKQ5lp62nSsUeUMouWuZxGIQJUAoagKsuOrxjPCqXq9yK7G54bq3scVSNx5Xyz9yFri8suFJjWaF9G4YfcnaCPwYgsKjMmlAA7K0I5R+PKdskz92DASR6Cb6mkWiVNbONruzF3c97MQtjAFakMLLf5t6Csa8AZQ1EptHoxTMw4fMew7IQhIaFKWx5TD2Z0nONoGLEtUU5UB62sNEFAVUyJqXItunICtxMyxff53/QeRYaUVpIcR424i81TBYXmH3820GQ2HPUXHSUniCIQ70IvUjy5z+s1TdQh0=',1798172112171);
INSERT INTO "stash" VALUES('16369486c4aff7d523c57c868271b9a389fa961f','a67f4db2.SJsgw4gexXjJGF5Jz+Lj4ItOsnbQdGfJPogG/3hO0hObwD2UGMAoIWh4LnjNTai78iLEAskkuZ0KE99sF0dZI3qYc9DqLE403Uy+G0QVkzNNa/mjf3Wx1+k8ceLsn9fFB41g51H9vsnp7vJpkTkdsPUVQ2HxuadP1y8fTYuzfWsbEzvDZioxwQEs+otXNPxNl3oP3RBcKa4kTYaWg6tWeNehz+Oz7ejj5dXBTIISBbsGlNH9UixDpRmGrd2iIVdpgaoAC9TELYUaAKXfbc7inZTlIPCGTZqsj2bpjJgNIRLy9RlYhW77zVBtenHdMJtj5cM8SlJiK24qM383NDeNgN0oUJm7wXIw2oigtbWAZm874v/X1yTmiIKT7lgM2TZFgEZusYckvRCKo4FKOA99UIK/aFLPP6C72Zw0SE2SKCWDNTCmdjTkDMf+zRFL747XxYU=',1798172112293);
INSERT INTO "stash" VALUES('a64a1c81d5f6f907bcae39bbff42c4a15c1538bd','a67f4db2.dfP6DMbYL2lzn+YMy7ah1mPAwG/44Zlmya5LKhpwAkBlyDiHEBwTOj4XNNf3E6MEGqwKete4W5pzXJgQ21N8VTJNKoMEw5tPDp/P/pshzhvsQjc2r63rkBHlscOUbzqQleolQnzpwC9w4PDPjVzMy4jAC7qawkvHwdLX5qW+Gspiwp9jwatOxq14tYfAy+es6UJdxVKgYqmyH18u8dXil1lvNFw1z2CeYDKzZFQexXTpr6u/LiOVnx/IbQjU64a+5zU+PRzhrdV9uiEBrvaa34B2hek/4bgmZZKqgUFfQRkkczmwhnQDm/PYRFYNGisOBZQBVNOh7apO44KX23L2bWXYBxAfOyigaSWsQvNVRbhda1SrzTH8micnpWUm6NWx1PpCc9PWKAAw/k5/Z47sRp1tPxWHtgfQlQX5G+s9FLzjzJXCk0iGk8hmtBy3+R2aJz4=',1798172112363);
INSERT INTO "stash" VALUES('d115fc1ea298f0f05fe5690e6056500fcac482b8','a67f4db2./9rz45jNuXhtgw1QtXXrIjU4aDXLeRp3zdWNJnskoUlGKZqJ6BJ5mMEiO9XXK55iGWnba9PgvrB3mu7YvIOsGbkdEwevWirx3KYKP7sVWyKW2KjZXnZKJiYK9ym7+Zp6RP7MKJtzYNCVbumPu1mwbXQXJluTWawwVqxtuM2sm7f/k1KdmGTZL3hV1fAe/fsspjOjFixkTolDBPcSb7+8qZX5GcJDLZH0BqwC7LFuGYekg1M9Y6+J7C5mtlpZx1N0K+Hktqi7Z26RrD7bl5MZcEcRAqWGtohJcczUWLbDkHm4RABcKrAHKwB9OXQFpDV39prfWFBi1swF158TiRuy9TSBeOsY1Iz7YgvtGKgU6Zg6W2IY4o/6MhL0CRjZfJiiNLTUZhOgsU5hJ8CNUm3sGf+4BNMvQ6YNEdqmDb2H2TSSrZQnrurBmBMkGO4mn3XZ1ug=',1798172112451);
INSERT INTO "stash" VALUES('15d6c41f3045572457c1d4199695f5c10b7f9f33','a67f4db2.qSU65psYLnP0ArbQUwzUg23a/nVhsrBf9Mbb1hICEJ+twUPtFMvcAqEvtnpcvO/SHGAKtpJeCq4pLXyhcA7LSINZn6sbuB+vgCAg2Y0l2lio8UonuwHACaIi+Xh/z2SzSed13tJF7QYCNhWlg8w8lefwEzBeZSLbmLVaXBcU32fxiJYRUHVifYKuTDSIuCkjZmsiMQQ6Hi7AqSIeYxSLxAx516X/gAZFbbTwxiHAgiY6d+FVtWeMBRyMVeWFwMagCXOaKWqOgeQ064mL/j4WuBs6oovwCdv1RQPq+cQdcp+vaeTWpLpWcMT9gdyMmU1DDmmdO2YI6jpL4u21a3dNZdsnLyl/wWKUojgTghQwfR/6GYVlnbuQZv+tDhiSfX9M5cXkmIWYX1lgEcLQLkGMcbfeiP/OS9IJH5G0UI5Gp8uP9DE4B5N7wgY0VWYY7F2yziaUxv3vzr16tJ62W0Mq6Rsw9ac7TM8DijbQowSWNfSVF0YuZPYKJn6g/1kF/++0ZhmoBvA=',1798172112586);
INSERT INTO "stash" VALUES('3f0bbee9f87415bf78fdc8b791ab8c7562159917','a67f4db2.5YMRydsgyKw3oz5Yka3TnmxbinqJ7KH2LuBPMs+vZPDc68jgKVKkylikuqkPeJaFt1uby6gVYGaoqgHKvNmC6irhlZ6yUCLQ8aro/4o+UHkVwTNlpEUKsg03QgVrom1DStvRzrYBEWAAcLmRogWuXyRB9654x/ePZ5av0VOQ0Pk+5C4VY12NmyKO6jmOU+AP6srf96AfW31wM/0SmJqBKLzo/boXfdFD0axZSN+kBgQ8wO2o83OtIMhMLQ+DXq78reUGbqFOA7cLhSjkgmrwS9pmF0g8EzuRLr6V/z59Sucr52Qz8eytIJWef6EuJR12KK8mQAaljb34gx/P/kzmJmeH6//Z6celt7SjOQ9oGfSyTJkQbEbXlq+jV9sk0/1le1+iK0xF5nMas8SyXnYLp/WcNA+ygKRWSKcG8I1DNr+x5Xo1dgZig3ek/u4NzaPFzSg=',1798172112811);
INSERT INTO "stash" VALUES('22b51e830241817ddb28468941f91f01cc960f8e','a67f4db2.VjiSSpw68nOHp50juDU6Dntd3c+UJ/PRyFDJ6FVGjgX+9Vkg0xFmcEfcWiHlGeqaaH83pE4GvrJFzfZQ/9Qck1aL4cMhXZDD/rsAQVYh6nziO/dThJdjCuVit5l8hNciD1FarlN9i4zFAe/uLOjUh+qfBRaAklHqBAowXv/mi5Pc9ZSi9tNelWea4a1WnpQLGf3Nx0WwsdUsBhPnVi7nMn+Nug6ncJR/n1798+Ei2Q4LiC6oAjoztiEhUGir+eqFlpRpzTXugcTGRRjep2hXW2jukjV61OFv2beC1WINdr1AFgwM11JVZUEITG5LbbqZgv9YjlLMckRXaDzhcbz9jH/bJPNPXpk6LYx5nfrzUg5Ep6IsnARZ0igDgXC96m51ZqKJ6p45pNs4dAv+8MTzgT/6HpF/Cp9sAK4TLKREP6OYiL9IZ/Sc1O41L4zDvrs3fOxgxD9jrQNbensfWV/LzrO7Qwen7dxWKAu6WtlJJYA/BL5SQGZC20T3yj8F8pVxiDskUWA=',1798172113028);
CREATE TABLE subscriptions (
    owner TEXT NOT NULL,
    service TEXT NOT NULL,
    PRIMARY KEY (owner, service)
);
INSERT INTO "subscriptions" VALUES('40b4cf1fa1390aeb51568c8c91c26e12','loans');
INSERT INTO "subscriptions" VALUES('61194475063','custody');
INSERT INTO "subscriptions" VALUES('61194475063','escrow');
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
INSERT INTO "tickets" VALUES('d5f73ecd907847aba610914aeab19b202121c013','35c12c32a38ff1e6e89e60074c3c6adf','79894a458dad1c1783d0218ce222c891','wiki','http://wiki.test/app',0,'a67f4db2.IqzCID5+egHRCfwl5SKquFgNFpAp2BSXgycKt1V2Sih/yoDGD1CmJX1PHqNtw/lUjl3rRKenuPRFr99GbLc4ZQRpzCJWUq5zO54=',1798215252058);
INSERT INTO "tickets" VALUES('ffca26582f6714d5729b8116365e31cb2047003c','35c12c32a38ff1e6e89e60074c3c6adf','79894a458dad1c1783d0218ce222c891','wiki','http://wiki.test/app',0,NULL,1798172112096);
CREATE TABLE token_families (
    id TEXT PRIMARY KEY NOT NULL,
    uid TEXT NOT NULL,
    partner_id TEXT NOT NULL,
    session_id TEXT NOT NULL,
    scopes TEXT NOT NULL,
    methods TEXT NOT NULL,
    authenticated_at BIGINT NOT NULL,
    -- Until the code is redeemed: what must come with it.
    sealed_terms TEXT,
    current_hash TEXT,
    previous_hash TEXT,
    issued_at BIGINT NOT NULL,
    is_signed_out BOOLEAN NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "token_families" VALUES('bf6cfc5fe981cefed6f7d2f7eb793823818d47be','ee734b33f7b4b270683cf2f2b5df810d','travel','487492f7602a9995b7b85ed29d9627fe','openid profile offline_access','code',1798172044874,NULL,'bb3c0253ab31aaaef84bebae9986080ed2b6318f','b6cd2ed62dc4170bb601bbc702f25ec759b7d43c',1798172045203,0,1800764045203);
INSERT INTO "token_families" VALUES('d52e50d5620e0c639576cf02368553d80c87a467','7432cfe67dd5dd62823668b1925eef81','travel','204d6f6bd65bafead5ca93ed5c5de90a','openid profile offline_access','code',1798172052363,'a67f4db2.U2Dedci2mKkh/12okfVXYGh0GDbXInot6pE+dtCS9Ba9ryrumvEpUJG05eLpbLNrFBtBdNoJ503uHKhudM0B6/cdKkhzIzysPiOH8X7ZrOrjBFKtge327emA7AxUATqBWkr2jslVzTY7X+pGVH8M8aZ4jjeEVke7JDOb4wuucUdjOeYRDhrK1TCNhHO4yoi3kbEO8h4gz2jNMSss/pophzKJj9/c/zxDZ6WBp04W3OM=','c3748a265a3b2b4c6dec82ee95c9f8891008d3d2',NULL,1798172052401,0,1798172112401);
INSERT INTO "token_families" VALUES('15da730095534c6e4396d051822b38537fab0c40','b47a2637fe828bce3e518cedcb605269','tours','de34f000ebe405a83474f4ba495bfb4c','openid profile offline_access','code',1798172052451,NULL,'56e6027068f30be69bf9488b481809a71fb15a63',NULL,1798172052491,1,1800764052491);
CREATE TABLE unannounced_restrictions (
    uid TEXT PRIMARY KEY NOT NULL
);
CREATE TABLE uploads (
    id TEXT PRIMARY KEY NOT NULL,
    sealed_file BLOB NOT NULL,
    expires_at BIGINT NOT NULL
);
INSERT INTO "uploads" VALUES('a3980d3d858621b915f36240892772ec',X'D74E87357B38EBBB95BF125861FFAE2520CCA52D7E6891D9ABAA89FA3EB43236BAC211768EBDBFBE2DF83A33471819D9CB2D159C3E40F8735EE1AB70D8C4768275F5C03DA436F4B7CFAF56',1798175647074);
CREATE TABLE upstream_links (
    subject_hash TEXT PRIMARY KEY NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    provider TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
INSERT INTO "upstream_links" VALUES('a67f4db2.caa5997014e57f98170d877b7fa8103e5ff5b810','b2dbdfc0879effe099ff3269fd62cc0c','wechat',1798172044597);
INSERT INTO "upstream_links" VALUES('a67f4db2.84a9f9ce76edadb26e27ca8be6a8bd466c23c2ff','b2dbdfc0879effe099ff3269fd62cc0c','wechat',1798172044597);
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
INSERT INTO "users" VALUES('4b1443548ed0cbfbc9986cb7d359c772','97241294674','pre_opened','closed',0,0,NULL,NULL,NULL,'zh-CN','0000',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172039984,NULL,NULL,'a67f4db2.e8ea2a558ff6153aa5c0187ea520c6191a5f77df');
INSERT INTO "users" VALUES('4b1443f9ed5fa5ab6880957eaf6219d1','97222384272','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','0000',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172039984,NULL,NULL,'a67f4db2.bbf73814763f96421f04adcc92a415c3109d4845');
INSERT INTO "users" VALUES('4b14981b43f009363b83d99d5b21bd55','97260756823','active','normal',0,0,NULL,NULL,NULL,'zh-CN','0000',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172039984,1798172039984,NULL,'a67f4db2.1ec37fed8c651de3e060357b9ebccd4253fa5e4d');
INSERT INTO "users" VALUES('6c40fd6d7b84451162a1b19641498816','65673036171','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172040450,1798172040450,NULL,NULL,NULL);
INSERT INTO "users" VALUES('6c008bb7b60bc22f2c64dc5fc23f64e4','12840675151','active','normal',0,0,'小测','示例路 1 号','/avatars/6c008bb7b60bc22f2c64dc5fc23f64e4/b4ec96585fa9773ddf034c639658b25aa28dca30.jpg','en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172040566,1798172040566,1798172040627,NULL,NULL);
INSERT INTO "users" VALUES('722ac2a3f18ed50633d450ba879dcfc9','69915794257','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,'C651797753923097',NULL,NULL,NULL,NULL,NULL,'1',1798172040829,1798172040829,NULL,NULL,NULL);
INSERT INTO "users" VALUES('5327c95413743e2c837e6eeaf819ef4f','37539116822','pre_opened','closed',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172040932,1798172040932,NULL,NULL,NULL);
INSERT INTO "users" VALUES('4e2c3f0997b80c915002d7ed43a0d1aa','56815839659','active','disabled',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172041044,1798172041044,1798172041103,NULL,NULL);
INSERT INTO "users" VALUES('2274ca55f48de52b528687ee2bd6ed17','16636948016','active','blacklisted',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172041284,1798172041284,1798172041400,NULL,NULL);
INSERT INTO "users" VALUES('a351a5bf33195a6750f5143c89f1bb0e','13332562282','active','normal',1,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172041578,1798172041578,1798172041637,NULL,NULL);
INSERT INTO "users" VALUES('0bc3314a56e1241d9131c9fa81b5c98e','70650332390','active','normal',0,1,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172041763,1798172041763,1798172041800,NULL,NULL);
INSERT INTO "users" VALUES('b8b1ce2b4a712a3d049f14cd39d6486b','26444836321','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172041883,NULL,NULL,NULL);
INSERT INTO "users" VALUES('5418d619fdd61059a002917c1ed74010','13503054403','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172041907,NULL,NULL,NULL);
INSERT INTO "users" VALUES('c3f5daf0376053ef968c9a8d9dcb9b7b','70069699464','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172041956,NULL,NULL,NULL);
INSERT INTO "users" VALUES('fddf592afa0cf629b76716dee4eb855c','43231521921','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','itou','IOS','6c008bb7b60bc22f2c64dc5fc23f64e4','S7',1798172041980,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172041980,NULL,NULL,NULL);
INSERT INTO "users" VALUES('40b4cf1fa1390aeb51568c8c91c26e12','11664347992','active','normal',0,0,NULL,NULL,NULL,'zh-CN','cp',NULL,NULL,NULL,NULL,NULL,'a67f4db2.kdqaERF875kGEx3KcNPOV6XBmZje1tmwIpWglecqSZ28n8hofIR9rLVLNM50od+TEs7wtfkVu7EJROuhWZ13Gx+nFR8aMG9ivU/VXzxQqhSQjdNlAogtsmjkziwRKKyE68VZB0xGibqHPLw2qUnnbgKW3NCS3PqxJ3QOtTsA13BJOPu7HA==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e',NULL,'security@example.com',NULL,NULL,NULL,1798172042031,1798172042031,NULL,NULL);
INSERT INTO "users" VALUES('d27871cd1d1b5c1f6c086987ce12141a','88054536528','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172042054,NULL,NULL,NULL);
INSERT INTO "users" VALUES('9d20cf907d1f4bc7722bafc9d896d392','39422804762','pre_opened','closed',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172042082,NULL,NULL,NULL);
INSERT INTO "users" VALUES('dfee4f90f2f550bb30ba29358ab4debc','36577400058','active','normal',0,0,NULL,NULL,NULL,'zh-CN','cp',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172042214,1798172042214,NULL,NULL);
INSERT INTO "users" VALUES('fd4c83754ab435a10037620b178be99c','16302254667','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C150401684911604',NULL,NULL,NULL,NULL,NULL,'1',1798172042350,1798172042253,1798172042402,NULL,NULL);
INSERT INTO "users" VALUES('c09af7517422c7f88a352fb5bfc2faa9','89733477115','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C426785651129277',NULL,NULL,NULL,NULL,NULL,'1',1798172042733,1798172042570,1798172042798,1798172042940,NULL);
INSERT INTO "users" VALUES('da40c098727b3529a903fede90720e89','14403957063','active','normal',0,1,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C310777641877403',NULL,NULL,NULL,NULL,NULL,'1',1798172043096,1798172042981,1798172043145,NULL,NULL);
INSERT INTO "users" VALUES('801faa6b3bc7dc4ca3a0f3ecde4cb072','87566002477','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C236855955647283',NULL,NULL,NULL,NULL,NULL,'1',1798172043884,1798172043758,NULL,NULL,NULL);
INSERT INTO "users" VALUES('2af975f30339b0729852be19546be4b8','22149911400','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,'a67f4db2.nonbnZsXubr3C8xvaXAaA4ZTe6X5MVwwQou0SQ+/suJJPpZfawdmosnphJ8nXiwLkXLFIy1ypk0xhg2D1JW8M9cJOTVPJ68KOrStdd7HzaUg9xT1jVX5WWtMqwGEQtYV/96PkzUR5mD1iMif1JYJm+gTZ6MFTG9oJVoOGYd8NrsmNkcc0g==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e',NULL,NULL,NULL,NULL,NULL,1798172043911,NULL,NULL,NULL);
INSERT INTO "users" VALUES('763d530f26c32a526ef6b47414fef452','64763269038','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172044078,1798172044078,NULL,NULL,NULL);
INSERT INTO "users" VALUES('2fd78779e0d26041caeefd559afc4449','10750036322','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172044268,1798172044268,NULL,NULL,NULL);
INSERT INTO "users" VALUES('b2dbdfc0879effe099ff3269fd62cc0c','75339823425','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172044465,1798172044465,NULL,NULL,NULL);
INSERT INTO "users" VALUES('b815dc1af0fd6ad2734843f121aaa3d1','62220793808','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172044676,1798172044676,1798172044736,NULL,NULL);
INSERT INTO "users" VALUES('ee734b33f7b4b270683cf2f2b5df810d','98563686876','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172044874,1798172044874,NULL,NULL,NULL);
INSERT INTO "users" VALUES('c0078cd433efc55920450c9e20c50ee2','89881241088','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172046986,1798172046986,NULL,NULL,NULL);
INSERT INTO "users" VALUES('6eb616ae4e6c243521e28809ace01375','78086914460','pre_opened','closed',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172047159,1798172047159,NULL,NULL,NULL);
INSERT INTO "users" VALUES('36d85d2d051be609de3a7319b68f47c4','49645214586','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172047338,1798172047338,NULL,NULL,NULL);
INSERT INTO "users" VALUES('3a5cdb7fec54421713f0dd40693dd531','38351756417','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172047502,1798172047502,1798172047552,NULL,NULL);
INSERT INTO "users" VALUES('5f52e0b90cb372724f2394f1291a5140','77056788765','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172047664,1798172047664,1798172047705,NULL,NULL);
INSERT INTO "users" VALUES('22ce4c0dd0af7b3b88e991c5cc474b22','19604327395','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C990129930469091',NULL,NULL,NULL,NULL,NULL,'1',1798172047923,1798172047790,1798172047979,NULL,NULL);
INSERT INTO "users" VALUES('42d45f5529e24b8e51c06a42a1ab4d9d','17376097919','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172048301,1798172048301,1798172048356,NULL,NULL);
INSERT INTO "users" VALUES('797a1ec2b1255ca8ee7d4eb9df1daef0','32477266451','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172048530,1798172048530,1798172048605,NULL,NULL);
INSERT INTO "users" VALUES('f323f6d8c84b8b3322a0ecd5eb8b3b7f','42175246529','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172048652,NULL,NULL,NULL);
INSERT INTO "users" VALUES('ff212c270514e17506c92a796b348cce','17874986181','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172048725,NULL,NULL,NULL);
INSERT INTO "users" VALUES('c76acd52c56d30c6e544f0578512970f','19798237214','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172048829,1798172048829,NULL,NULL,NULL);
INSERT INTO "users" VALUES('095a1ce3da2c57dc1acbf681d1939625','93289580029','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172048909,1798172048909,NULL,NULL,NULL);
INSERT INTO "users" VALUES('86c02847917febadee803d94335b7cbf','75952795198','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C518610402536968',NULL,NULL,NULL,NULL,NULL,'1',1798172049209,1798172049017,NULL,NULL,NULL);
INSERT INTO "users" VALUES('cb09e658e419917370da4ecec5ac787a','52538228526','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,'a67f4db2.1W/sUXN0hMYUtXnJtOfwkjQy8wrlSi5nJR64CjDbOJ6ElRqdc811KTa4gXi19yCtl6qakBrHZ8ahTeqL0yu+ZUAOYNNPkOgBVslfSwKWcvQgMMxC4MxiCJs66/NUBM33vioVlvkDuOqmbdcDPrE+y+9AL0wHqQn7zsxabmP1Wot882sxCg==','a67f4db2.1c8ac45e07b3b00ed25c96f6657f5bed041eca0e',NULL,NULL,NULL,NULL,NULL,1798172049305,NULL,NULL,NULL);
INSERT INTO "users" VALUES('bd825b2479168b219289ca2e8b575677','48142327532','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C536037411871343',NULL,NULL,NULL,NULL,NULL,'1',1798172049574,1798172049456,1798172049616,NULL,NULL);
INSERT INTO "users" VALUES('d98cb732aa59977a4c99aa0db56e4ec7','77744299352','active','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C581611242955792',NULL,NULL,NULL,NULL,NULL,'1',1798172049985,1798172049829,1798172050054,NULL,NULL);
INSERT INTO "users" VALUES('45e897479563aea48d5182d94445ba7f','45952855168','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172050421,1798172050421,NULL,NULL,NULL);
INSERT INTO "users" VALUES('70687601a6028535095da1b912f853b9','82129838273','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172050558,1798172050558,NULL,NULL,NULL);
INSERT INTO "users" VALUES('d2b60390880e4162f913a885596f027f','75185188156','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172050653,1798172050653,NULL,NULL,NULL);
INSERT INTO "users" VALUES('64b46ab2ed8bb18837010c347a88b989','34446459793','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'test@example.com','1',1798172050802,1798172050802,NULL,NULL,NULL);
INSERT INTO "users" VALUES('7cae2c582f3a405f37ec43da2cea42c4','44205695731','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172050954,1798172050954,1798172050998,NULL,NULL);
INSERT INTO "users" VALUES('160170fe5f292cfe730f01334d5975a7','65461262199','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172051113,1798172051113,NULL,NULL,NULL);
INSERT INTO "users" VALUES('d41b166a8e8e5be79c75ac77c7678f87','27895934474','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172051190,NULL,NULL,NULL);
INSERT INTO "users" VALUES('6769279b34e75665381c5b682677ba7c','67499631267','active','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172051434,1798172051434,1798172051472,NULL,NULL);
INSERT INTO "users" VALUES('20524b91e90d9996e9faac828d50ea93','27027662960','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172051618,1798172051618,NULL,NULL,NULL);
INSERT INTO "users" VALUES('86af9646c644bd579013c31bf7a58e99','68593235698','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172051866,1798172051866,NULL,NULL,NULL);
INSERT INTO "users" VALUES('79894a458dad1c1783d0218ce222c891','47423912597','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172052058,1798172052058,NULL,NULL,NULL);
INSERT INTO "users" VALUES('c966585a5dc45e3e1e0a2d42040ae0cb','68011088155','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172052171,1798172052171,NULL,NULL,NULL);
INSERT INTO "users" VALUES('68524ecdbdda639bb7b7a87580c2f359','13670116867','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172052293,1798172052293,NULL,NULL,NULL);
INSERT INTO "users" VALUES('7432cfe67dd5dd62823668b1925eef81','83724759472','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172052363,1798172052363,NULL,NULL,NULL);
INSERT INTO "users" VALUES('b47a2637fe828bce3e518cedcb605269','26898365195','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172052451,1798172052451,NULL,NULL,NULL);
INSERT INTO "users" VALUES('b7d1c5d242a77dabc1394468fc5566f6','15666691460','active','normal',0,0,NULL,NULL,NULL,'zh-CN','late',NULL,NULL,NULL,NULL,'C468899083959150',NULL,NULL,NULL,NULL,NULL,'1',1798172052615,1798172052527,1798172052642,NULL,NULL);
INSERT INTO "users" VALUES('d4388116a3b38b4dc2ed5c99aa5d5d5c','76673117156','pre_opened','normal',0,0,NULL,NULL,NULL,'en','0000','WEB',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'1',1798172052811,1798172052811,NULL,NULL,NULL);
INSERT INTO "users" VALUES('2b60ee0c728e98f71de382f2e376f4bd','25051502461','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172052874,NULL,NULL,NULL);
INSERT INTO "users" VALUES('6eef91d3b80f8ff25ccab0f49104a2e5','66152492081','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','pushed',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1798172052894,NULL,NULL,NULL);
INSERT INTO "users" VALUES('a18a978ea6f28d6da09889c85cbbcfa6','54079656523','pre_opened','normal',0,0,NULL,NULL,NULL,'zh-CN','shop',NULL,NULL,NULL,NULL,'C807716568204091',NULL,NULL,NULL,NULL,NULL,'1',1798172053060,1798172052941,NULL,NULL,NULL);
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
INSERT INTO "write_backs" VALUES('cp','T1','a67f4db2.7917fa07f9f51923ce4f0f789bcab46614ce0a58','61194475063','11664347992',NULL,0,0,1798172042031);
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
CREATE INDEX safeguards_held ON safeguards (held_until) WHERE held_until IS NOT NULL;
CREATE INDEX safeguards_contact_lost ON safeguards (contact_lost_at) WHERE contact_lost_at IS NOT NULL;
CREATE INDEX flows_by_order ON flows (partner_id, order_no) WHERE order_no IS NOT NULL;
CREATE INDEX authorisations_to_review ON authorisations (review_at) WHERE review_at IS NOT NULL;
CREATE INDEX bank_operations_for_staff ON bank_operations (next_check_at) WHERE awaits_staff;
CREATE INDEX bank_operations_with_card ON bank_operations (created_at) WHERE sealed_card IS NOT NULL;
CREATE INDEX feed_by_place ON feed (partner_id, place, id);
CREATE INDEX feed_by_time ON feed (at);
CREATE INDEX identity_checks_by_expiry ON identity_checks (expires_at);
CREATE INDEX retained_identities_by_expiry ON retained_identities (expires_at);
CREATE INDEX approvals_by_time ON approvals (created_at);
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX codes_by_expiry ON codes (expires_at);
CREATE INDEX counters_by_expiry ON counters (resets_at);
CREATE INDEX lockouts_by_expiry ON lockouts (resets_at);
CREATE INDEX sessions_by_start ON sessions (created_at);
CREATE INDEX tickets_by_expiry ON tickets (expires_at);
CREATE INDEX outbox_by_age ON outbox (created_at) WHERE state <> 'queued';
CREATE INDEX outbox_to_strangers ON outbox (recipient) WHERE uid IS NULL;
CREATE INDEX audit_with_address ON audit (at) WHERE address IS NOT NULL;
CREATE TRIGGER audit_is_never_changed BEFORE UPDATE ON audit
WHEN NEW.address IS NOT NULL OR (NEW.id, NEW.at, NEW.actor, NEW.uid, NEW.action, NEW.changes, NEW.reason)
    IS NOT (OLD.id, OLD.at, OLD.actor, OLD.uid, OLD.action, OLD.changes, OLD.reason)
BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE INDEX stash_expiry ON stash (expires_at);
CREATE INDEX token_families_user ON token_families (uid);
CREATE INDEX token_families_expiry ON token_families (expires_at);
CREATE INDEX access_tokens_family ON access_tokens (family_id);
CREATE INDEX access_tokens_expiry ON access_tokens (expires_at);
CREATE INDEX passkeys_owner ON passkeys (owner);
CREATE INDEX upstream_links_user ON upstream_links (uid);
CREATE INDEX bank_operations_by_document ON bank_operations (document_index) WHERE document_index IS NOT NULL;
CREATE INDEX flows_by_user ON flows (uid);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('audit',355);
INSERT INTO "sqlite_sequence" VALUES('events',355);
INSERT INTO "sqlite_sequence" VALUES('outbox',195);
INSERT INTO "sqlite_sequence" VALUES('feed',69);
INSERT INTO "sqlite_sequence" VALUES('bank_operations',28);
COMMIT;
