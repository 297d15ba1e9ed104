CREATE FUNCTION refuse_audit_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'the audit log is append-only'; END $$;
CREATE TABLE __diesel_schema_migrations (
    version character varying(50) NOT NULL,
    run_on timestamp without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE audit (
    id bigint NOT NULL,
    at bigint NOT NULL,
    actor text NOT NULL,
    address text,
    uid text,
    action text NOT NULL,
    changes text NOT NULL,
    reason text
);
CREATE SEQUENCE audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE audit_id_seq OWNED BY audit.id;
CREATE TABLE authorisations (
    uid text NOT NULL,
    partner_id text NOT NULL,
    cap_fen bigint NOT NULL,
    expires_at bigint NOT NULL,
    granted_at bigint NOT NULL
);
CREATE TABLE avatars (
    uid text NOT NULL,
    jpeg bytea NOT NULL
);
CREATE TABLE bank_accounts (
    uid text NOT NULL,
    kind text NOT NULL,
    sealed_details text NOT NULL,
    trade_password_set boolean NOT NULL,
    opened_at bigint NOT NULL
);
CREATE TABLE bank_operations (
    id bigint NOT NULL,
    idempotency_key text NOT NULL,
    uid text NOT NULL,
    partner_id text NOT NULL,
    flow_hash text,
    kind text NOT NULL,
    state text NOT NULL,
    sealed_request text,
    document_index text,
    decline_reason text,
    created_at bigint NOT NULL,
    next_check_at bigint NOT NULL
);
CREATE SEQUENCE bank_operations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE bank_operations_id_seq OWNED BY bank_operations.id;
CREATE TABLE challenges (
    id text NOT NULL,
    contact text NOT NULL,
    uid text,
    browser_hash text,
    sealed_details text NOT NULL,
    state text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE codes (
    scope text NOT NULL,
    contact text NOT NULL,
    id text NOT NULL,
    code_hash text NOT NULL,
    link_hash text,
    uid text,
    wrong_guesses integer NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE counters (
    name text NOT NULL,
    used integer NOT NULL,
    resets_at bigint NOT NULL
);
CREATE TABLE customers (
    customer_no text NOT NULL,
    sealed_identity text NOT NULL,
    name_index text NOT NULL,
    verified_by text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE events (
    id bigint NOT NULL,
    at bigint NOT NULL,
    name text NOT NULL,
    uid text
);
CREATE SEQUENCE events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE events_id_seq OWNED BY events.id;
CREATE TABLE flows (
    token_hash text NOT NULL,
    partner_id text NOT NULL,
    partner_user_id text NOT NULL,
    uid text,
    sealed_holder text NOT NULL,
    notify_url text NOT NULL,
    return_url text NOT NULL,
    state text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE hosted_users (
    user_no text NOT NULL,
    uid text NOT NULL,
    platform_id text NOT NULL,
    locked boolean NOT NULL,
    funds_stopped boolean NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE identifiers (
    kind text NOT NULL,
    value text NOT NULL COLLATE pg_catalog."C",
    uid text NOT NULL,
    as_typed text,
    last_four text,
    proven boolean NOT NULL,
    bound_at bigint NOT NULL
);
CREATE TABLE installation (
    id integer NOT NULL,
    key_id text NOT NULL,
    CONSTRAINT installation_id_check CHECK ((id = 1))
);
CREATE TABLE lockouts (
    subject text NOT NULL,
    kind text NOT NULL,
    failures integer NOT NULL,
    resets_at bigint NOT NULL
);
CREATE TABLE outbox (
    id bigint NOT NULL,
    message_id text NOT NULL,
    channel text NOT NULL,
    lane text NOT NULL,
    uid text,
    partner_id text,
    recipient text NOT NULL,
    template text NOT NULL,
    sealed_body text,
    state text NOT NULL,
    attempts integer NOT NULL,
    last_error text,
    created_at bigint NOT NULL,
    next_attempt_at bigint NOT NULL,
    expires_at bigint
);
CREATE SEQUENCE outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE outbox_id_seq OWNED BY outbox.id;
CREATE TABLE partner_links (
    partner_id text NOT NULL,
    partner_user_id text NOT NULL,
    uid text NOT NULL,
    account_shared boolean NOT NULL,
    notify_url text,
    created_at bigint NOT NULL
);
CREATE TABLE partners (
    id text NOT NULL,
    name text NOT NULL,
    apis text NOT NULL,
    urls text NOT NULL,
    sealed_secrets text NOT NULL,
    disabled boolean NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE passwords (
    owner text NOT NULL,
    kind text NOT NULL,
    hash text NOT NULL,
    stamp text NOT NULL
);
CREATE TABLE sandbox_bank (
    idempotency_key text NOT NULL,
    kind text NOT NULL,
    outcome text NOT NULL
);
CREATE TABLE sessions (
    id text NOT NULL,
    token_hash text NOT NULL,
    uid text NOT NULL,
    app_id text,
    method text NOT NULL,
    address text,
    user_agent text,
    created_at bigint NOT NULL,
    last_used_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE staff (
    name text NOT NULL,
    role text NOT NULL,
    disabled boolean NOT NULL,
    sealed_factor text,
    created_at bigint NOT NULL
);
CREATE TABLE staff_sessions (
    token_hash text NOT NULL,
    name text NOT NULL,
    sealed_secret text,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE subscriptions (
    owner text NOT NULL,
    service text NOT NULL
);
CREATE TABLE tickets (
    ticket_hash text NOT NULL,
    session_id text NOT NULL,
    uid text NOT NULL,
    partner_id text NOT NULL,
    service text NOT NULL,
    from_password boolean NOT NULL,
    sealed_ticket text,
    expires_at bigint NOT NULL
);
CREATE TABLE uploads (
    id text NOT NULL,
    sealed_file bytea NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE users (
    uid text NOT NULL,
    user_no text NOT NULL,
    status text NOT NULL,
    standing text NOT NULL,
    locked boolean NOT NULL,
    funds_stopped boolean NOT NULL,
    nickname text,
    address text,
    avatar_url text,
    language text NOT NULL,
    source text NOT NULL,
    device text,
    referrer_uid text,
    sales_no text,
    sales_bound_at bigint,
    customer_no text,
    sealed_pending_identity text,
    pending_name_index text,
    security_mobile text,
    security_email text,
    pending_email text,
    terms_version text,
    terms_accepted_at bigint,
    created_at bigint NOT NULL,
    activated_at bigint,
    closure_requested_at bigint,
    import_hash text
);
CREATE TABLE write_backs (
    platform_id text NOT NULL,
    trade_no text NOT NULL,
    request_hash text NOT NULL,
    user_no text NOT NULL,
    master_user_no text NOT NULL,
    customer_no text,
    locked boolean NOT NULL,
    funds_stopped boolean NOT NULL,
    created_at bigint NOT NULL
);
ALTER TABLE ONLY audit ALTER COLUMN id SET DEFAULT nextval('audit_id_seq'::regclass);
ALTER TABLE ONLY bank_operations ALTER COLUMN id SET DEFAULT nextval('bank_operations_id_seq'::regclass);
ALTER TABLE ONLY events ALTER COLUMN id SET DEFAULT nextval('events_id_seq'::regclass);
ALTER TABLE ONLY outbox ALTER COLUMN id SET DEFAULT nextval('outbox_id_seq'::regclass);
INSERT INTO __diesel_schema_migrations VALUES
	('0001', '2026-12-18 20:07:28.497665'),
	('0002', '2026-12-18 20:07:28.526612'),
	('0003', '2026-12-18 20:07:28.529772'),
	('0004', '2026-12-18 20:07:28.531253');
INSERT INTO audit VALUES
	(1, 1797624448929, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"shop"},{"field":"name","before":null,"after":"SHOP Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://shop.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(2, 1797624448962, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"late"},{"field":"name","before":null,"after":"LATE Ltd"},{"field":"apis","before":null,"after":"open"},{"field":"urls","before":null,"after":"http://late.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(3, 1797624448999, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"cp"},{"field":"name","before":null,"after":"CP Ltd"},{"field":"apis","before":null,"after":"member"},{"field":"urls","before":null,"after":"http://cp.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(4, 1797624449040, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"itou"},{"field":"name","before":null,"after":"ITOU Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://itou.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(5, 1797624449071, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"app"},{"field":"name","before":null,"after":"APP Ltd"},{"field":"apis","before":null,"after":"wallet"},{"field":"urls","before":null,"after":"http://app.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(6, 1797624449110, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"wiki"},{"field":"name","before":null,"after":"WIKI Ltd"},{"field":"apis","before":null,"after":"sso"},{"field":"urls","before":null,"after":"http://wiki.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(7, 1797624449162, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"forum"},{"field":"name","before":null,"after":"FORUM Ltd"},{"field":"apis","before":null,"after":"sso"},{"field":"urls","before":null,"after":"http://forum.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(8, 1797624449216, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"rotated"},{"field":"name","before":null,"after":"ROTATED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://rotated.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(9, 1797624449255, 'operator', NULL, NULL, 'partner.added', '[{"field":"partner","before":null,"after":"disabled"},{"field":"name","before":null,"after":"DISABLED Ltd"},{"field":"apis","before":null,"after":"channel"},{"field":"urls","before":null,"after":"http://disabled.test/app"},{"field":"disabled","before":null,"after":"false"}]', NULL),
	(10, 1797624449286, 'operator', NULL, NULL, 'partner.secrets_rotated', '[{"field":"partner","before":null,"after":"rotated"}]', NULL),
	(11, 1797624449332, 'operator', NULL, NULL, 'partner.changed', '[{"field":"partner","before":null,"after":"disabled"},{"field":"disabled","before":"false","after":"true"}]', NULL),
	(12, 1797624450995, 'operator', NULL, NULL, 'staff.added', '[{"field":"staff","before":null,"after":"viewer"},{"field":"role","before":null,"after":"viewer"}]', NULL),
	(13, 1797624451143, 'operator', NULL, NULL, 'staff.added', '[{"field":"staff","before":null,"after":"support"},{"field":"role","before":null,"after":"support"}]', NULL),
	(14, 1797624451175, 'staff:support', '127.0.0.1', NULL, 'staff.enrolled', '[]', NULL),
	(15, 1797624451308, 'operator', NULL, NULL, 'staff.added', '[{"field":"staff","before":null,"after":"admin"},{"field":"role","before":null,"after":"admin"}]', NULL),
	(16, 1797624451340, 'staff:admin', '127.0.0.1', NULL, 'staff.enrolled', '[]', NULL),
	(17, 1797624451447, 'operator', NULL, '328bf9e228150266b166bdb0324ce230', 'user.registered', '[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0101"}]', NULL),
	(18, 1797624451447, 'operator', NULL, '328bfa07353432bad81cb1d05da66bd3', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"imported","before":null,"after":"true"},{"field":"mobile","before":null,"after":"199****0102"}]', NULL),
	(19, 1797624451762, 'user', '127.0.0.1', 'b45272136ed8a992175d98f5833b7530', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0103"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(20, 1797624451762, 'user', '127.0.0.1', 'b45272136ed8a992175d98f5833b7530', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(21, 1797624451852, 'user', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0104"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(22, 1797624451852, 'user', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(23, 1797624451888, 'user', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(24, 1797624451910, 'user', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.profile_changed', '[{"field":"nickname","before":null,"after":"**"},{"field":"address","before":null,"after":"示*****号"}]', NULL),
	(25, 1797624451966, 'user', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.profile_changed', '[{"field":"avatar","before":null,"after":"a**********g"}]', NULL),
	(26, 1797624452063, 'user', '127.0.0.1', 'e6a49fd220d5cb309e5f1b48739a6656', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0105"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(27, 1797624452063, 'user', '127.0.0.1', 'e6a49fd220d5cb309e5f1b48739a6656', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(28, 1797624452090, 'user', '127.0.0.1', 'e6a49fd220d5cb309e5f1b48739a6656', 'user.identity_verified', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************2"},{"field":"verified_by","before":null,"after":"format"}]', NULL),
	(29, 1797624452190, 'user', '127.0.0.1', '8f61699e7da8730520130e3b490436ac', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0106"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(30, 1797624452190, 'user', '127.0.0.1', '8f61699e7da8730520130e3b490436ac', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(31, 1797624452220, 'user', '127.0.0.1', '8f61699e7da8730520130e3b490436ac', 'user.closed', '[{"field":"standing","before":"normal","after":"closed"}]', NULL),
	(32, 1797624452319, 'user', '127.0.0.1', '27f234aec529cea790a06c8543027d16', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0107"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(33, 1797624452319, 'user', '127.0.0.1', '27f234aec529cea790a06c8543027d16', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(90, 1797624453326, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.closure_requested', '[]', NULL),
	(94, 1797624453427, 'user', '127.0.0.1', 'fcc8add0214df06c896255dbb5c7d1a4', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0117"}]', NULL),
	(95, 1797624453427, 'user', '127.0.0.1', 'fcc8add0214df06c896255dbb5c7d1a4', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(96, 1797624453448, 'user', '127.0.0.1', 'fcc8add0214df06c896255dbb5c7d1a4', 'bank.declined', '[{"field":"operation","before":null,"after":"open"},{"field":"reason","before":null,"after":"card_declined"}]', NULL),
	(97, 1797624453463, 'partner:shop', '127.0.0.1', '5376f7427bab7844de97894430fde2f2', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0118"}]', NULL),
	(98, 1797624453463, 'partner:shop', '127.0.0.1', '5376f7427bab7844de97894430fde2f2', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(100, 1797624453548, 'user', '127.0.0.1', '5376f7427bab7844de97894430fde2f2', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0118"}]', NULL),
	(101, 1797624453548, 'user', '127.0.0.1', '5376f7427bab7844de97894430fde2f2', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(102, 1797624453561, 'partner:shop', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0119"}]', NULL),
	(103, 1797624453561, 'partner:shop', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(104, 1797624453571, 'partner:shop', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"}]', NULL),
	(107, 1797624453666, 'user', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'user.identity_verified', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************1"},{"field":"verified_by","before":null,"after":"format"}]', NULL),
	(108, 1797624453666, 'user', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'bank.account_opened', '[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(113, 1797624454110, 'user', '127.0.0.1', '93a79ac5b8b1e430cab6091d8090378e', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0123"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(114, 1797624454110, 'user', '127.0.0.1', '93a79ac5b8b1e430cab6091d8090378e', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(129, 1797624454980, 'user', '127.0.0.1', 'def305ed5418381868c52f700d178e23', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0131"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(130, 1797624454980, 'user', '127.0.0.1', 'def305ed5418381868c52f700d178e23', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(131, 1797624455012, 'user', '127.0.0.1', 'def305ed5418381868c52f700d178e23', 'user.password_locked', '[{"field":"password","before":null,"after":"login"}]', NULL),
	(138, 1797624455126, 'partner:late', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"}]', NULL),
	(145, 1797624455270, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'bank.authorised', '[{"field":"partner","before":null,"after":"late"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-18"}]', NULL),
	(151, 1797624455387, 'partner:shop', '127.0.0.1', 'daaaf1792fc329805371ffe9dfcc596d', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0136"}]', NULL),
	(152, 1797624455387, 'partner:shop', '127.0.0.1', 'daaaf1792fc329805371ffe9dfcc596d', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(34, 1797624452352, 'user', '127.0.0.1', '27f234aec529cea790a06c8543027d16', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(35, 1797624452370, 'staff:admin', '127.0.0.1', '27f234aec529cea790a06c8543027d16', 'staff.viewed_user', '[]', NULL),
	(36, 1797624452383, 'staff:admin', '127.0.0.1', '27f234aec529cea790a06c8543027d16', 'user.standing_changed', '[{"field":"standing","before":"normal","after":"disabled"}]', 'the customer called'),
	(37, 1797624452393, 'staff:admin', '127.0.0.1', '27f234aec529cea790a06c8543027d16', 'staff.viewed_user', '[]', NULL),
	(38, 1797624452484, 'user', '127.0.0.1', '71d533a9c6a7764ee51b7ae278d14080', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0108"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(39, 1797624452484, 'user', '127.0.0.1', '71d533a9c6a7764ee51b7ae278d14080', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(40, 1797624452513, 'user', '127.0.0.1', '71d533a9c6a7764ee51b7ae278d14080', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(41, 1797624452525, 'staff:admin', '127.0.0.1', '71d533a9c6a7764ee51b7ae278d14080', 'staff.viewed_user', '[]', NULL),
	(42, 1797624452534, 'staff:admin', '127.0.0.1', '71d533a9c6a7764ee51b7ae278d14080', 'user.standing_changed', '[{"field":"standing","before":"normal","after":"blacklisted"}]', 'the customer called'),
	(43, 1797624452544, 'staff:admin', '127.0.0.1', '71d533a9c6a7764ee51b7ae278d14080', 'staff.viewed_user', '[]', NULL),
	(44, 1797624452621, 'user', '127.0.0.1', '1e4df136a430665f954761ee5cc72e85', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0109"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(45, 1797624452621, 'user', '127.0.0.1', '1e4df136a430665f954761ee5cc72e85', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(46, 1797624452644, 'user', '127.0.0.1', '1e4df136a430665f954761ee5cc72e85', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(47, 1797624452657, 'staff:admin', '127.0.0.1', '1e4df136a430665f954761ee5cc72e85', 'staff.viewed_user', '[]', NULL),
	(48, 1797624452665, 'staff:admin', '127.0.0.1', '1e4df136a430665f954761ee5cc72e85', 'user.standing_changed', '[{"field":"locked","before":"false","after":"true"}]', 'the customer called'),
	(49, 1797624452673, 'staff:admin', '127.0.0.1', '1e4df136a430665f954761ee5cc72e85', 'staff.viewed_user', '[]', NULL),
	(50, 1797624452747, 'user', '127.0.0.1', 'e6685c1384c15f8479c2dcb41cf870a4', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0110"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(51, 1797624452747, 'user', '127.0.0.1', 'e6685c1384c15f8479c2dcb41cf870a4', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(52, 1797624452770, 'user', '127.0.0.1', 'e6685c1384c15f8479c2dcb41cf870a4', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(53, 1797624452781, 'staff:admin', '127.0.0.1', 'e6685c1384c15f8479c2dcb41cf870a4', 'staff.viewed_user', '[]', NULL),
	(54, 1797624452789, 'staff:admin', '127.0.0.1', 'e6685c1384c15f8479c2dcb41cf870a4', 'user.standing_changed', '[{"field":"funds_stopped","before":"false","after":"true"}]', 'the customer called'),
	(55, 1797624452792, 'staff:admin', '127.0.0.1', 'e6685c1384c15f8479c2dcb41cf870a4', 'staff.viewed_user', '[]', NULL),
	(56, 1797624452800, 'partner:shop', '127.0.0.1', '6d4beb2821d215c867343bebf66a3b70', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0111"}]', NULL),
	(57, 1797624452800, 'partner:shop', '127.0.0.1', '6d4beb2821d215c867343bebf66a3b70', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(58, 1797624452811, 'partner:shop', '127.0.0.1', 'ec50c40d7d9d1756c5e4ecfa771032a7', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0112"}]', NULL),
	(59, 1797624452811, 'partner:shop', '127.0.0.1', 'ec50c40d7d9d1756c5e4ecfa771032a7', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(60, 1797624452825, 'user', '127.0.0.1', 'ec50c40d7d9d1756c5e4ecfa771032a7', 'user.signed_in', '[{"field":"method","before":null,"after":"password"}]', NULL),
	(61, 1797624452833, 'partner:itou', '127.0.0.1', 'aafeab216d8d86f72a57c07810c132e2', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"itou"},{"field":"login_name","before":null,"after":"T****r"},{"field":"mobile","before":null,"after":"199****0113"},{"field":"referrer","before":null,"after":"89e2eadb456916ac23ae24ce09ecfbf8"},{"field":"sales_no","before":null,"after":"S7"}]', NULL),
	(62, 1797624452906, 'partner:cp', '127.0.0.1', 'a61d5a796073c092b0d9f595c4cbc037', 'user.registered', '[{"field":"status","before":null,"after":"active"},{"field":"source","before":null,"after":"cp"},{"field":"mobile","before":null,"after":"199****0114"}]', NULL),
	(63, 1797624452906, 'partner:cp', '127.0.0.1', 'a61d5a796073c092b0d9f595c4cbc037', 'user.subscriptions_changed', '[{"field":"subscriptions","before":null,"after":"loans"}]', NULL),
	(64, 1797624452906, 'partner:cp', '127.0.0.1', 'a61d5a796073c092b0d9f595c4cbc037', 'user.hosted_user_created', '[{"field":"partner","before":null,"after":"cp"},{"field":"hosted_user","before":null,"after":"73523600950"}]', NULL),
	(65, 1797624452906, 'partner:cp', '127.0.0.1', 'a61d5a796073c092b0d9f595c4cbc037', 'user.subscriptions_changed', '[{"field":"subscriptions","before":null,"after":"custody,escrow"},{"field":"hosted_user","before":null,"after":"73523600950"}]', NULL),
	(66, 1797624452906, 'partner:cp', '127.0.0.1', 'a61d5a796073c092b0d9f595c4cbc037', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************0"}]', NULL),
	(67, 1797624452922, 'partner:shop', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0115"}]', NULL),
	(68, 1797624452922, 'partner:shop', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(69, 1797624452932, 'partner:shop', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"}]', NULL),
	(70, 1797624453006, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0115"}]', NULL),
	(71, 1797624453006, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(72, 1797624453026, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.identity_verified', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************9"},{"field":"verified_by","before":null,"after":"format"}]', NULL),
	(83, 1797624453214, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0116"}]', NULL),
	(73, 1797624453026, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'bank.account_opened', '[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(74, 1797624453052, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(75, 1797624453061, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'bank.trade_password_set', '[]', NULL),
	(76, 1797624453089, 'user', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'bank.authorised', '[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-18"}]', NULL),
	(77, 1797624453110, 'staff:admin', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'staff.viewed_user', '[]', NULL),
	(78, 1797624453118, 'staff:admin', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'bank.account_edited', '[{"field":"BIDDER","before":null,"after":"************3456"}]', 'the customer called'),
	(79, 1797624453122, 'staff:admin', '127.0.0.1', 'd9c0c63f367f6378312ed304e84ce816', 'staff.viewed_user', '[]', NULL),
	(80, 1797624453133, 'partner:shop', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0116"}]', NULL),
	(81, 1797624453133, 'partner:shop', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(82, 1797624453144, 'partner:shop', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************7"}]', NULL),
	(91, 1797624453337, 'partner:shop', '127.0.0.1', 'fcc8add0214df06c896255dbb5c7d1a4', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0117"}]', NULL),
	(92, 1797624453337, 'partner:shop', '127.0.0.1', 'fcc8add0214df06c896255dbb5c7d1a4', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(93, 1797624453347, 'partner:shop', '127.0.0.1', 'fcc8add0214df06c896255dbb5c7d1a4', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************5"}]', NULL),
	(99, 1797624453474, 'partner:shop', '127.0.0.1', '5376f7427bab7844de97894430fde2f2', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"}]', NULL),
	(105, 1797624453646, 'user', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0119"}]', NULL),
	(106, 1797624453646, 'user', '127.0.0.1', '20ad58b14583812748230c7a7cb0912e', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(109, 1797624453822, 'user', '127.0.0.1', 'fc42ccf777b0f13dd7e5f1cc5a02e789', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0121"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(110, 1797624453822, 'user', '127.0.0.1', 'fc42ccf777b0f13dd7e5f1cc5a02e789', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(111, 1797624453968, 'user', '127.0.0.1', 'd0b6a99a311135a33c0b8330e00b840d', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0122"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(112, 1797624453968, 'user', '127.0.0.1', 'd0b6a99a311135a33c0b8330e00b840d', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(116, 1797624454133, 'staff:admin', '127.0.0.1', '93a79ac5b8b1e430cab6091d8090378e', 'user.reset_sent', '[{"field":"mobile","before":null,"after":"199****0123"}]', 'the customer called'),
	(121, 1797624454424, 'user', '127.0.0.1', '2353b749e1249f3f7573b7cd0a9041f9', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0125"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(122, 1797624454424, 'user', '127.0.0.1', '2353b749e1249f3f7573b7cd0a9041f9', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(124, 1797624454598, 'user', '127.0.0.1', '7fad9a22088822cce1c6c4e12b933469', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0126"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(125, 1797624454598, 'user', '127.0.0.1', '7fad9a22088822cce1c6c4e12b933469', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(126, 1797624454683, 'partner:shop', '127.0.0.1', 'ab1cd8120a5a5f2910244d766b232569', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0128"}]', NULL),
	(127, 1797624454683, 'partner:shop', '127.0.0.1', 'ab1cd8120a5a5f2910244d766b232569', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(128, 1797624454695, 'user', '127.0.0.1', 'ab1cd8120a5a5f2910244d766b232569', 'user.signed_in', '[{"field":"method","before":null,"after":"password"}]', NULL),
	(132, 1797624455018, 'partner:app', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.signed_in', '[{"field":"method","before":null,"after":"password"}]', NULL),
	(133, 1797624455022, 'user', '127.0.0.1', '89e2eadb456916ac23ae24ce09ecfbf8', 'user.signed_in', '[{"field":"method","before":null,"after":"password"}]', NULL),
	(134, 1797624455088, 'user', '127.0.0.1', '07b7fdfa53154500c87f255e03378b4d', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0132"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(135, 1797624455088, 'user', '127.0.0.1', '07b7fdfa53154500c87f255e03378b4d', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(136, 1797624455116, 'partner:late', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"late"},{"field":"mobile","before":null,"after":"199****0134"}]', NULL),
	(137, 1797624455116, 'partner:late', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.linked', '[{"field":"partner","before":null,"after":"late"}]', NULL),
	(139, 1797624455195, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0134"}]', NULL),
	(140, 1797624455195, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(141, 1797624455213, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.identity_verified', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************3"},{"field":"verified_by","before":null,"after":"format"}]', NULL),
	(142, 1797624455213, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'bank.account_opened', '[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(84, 1797624453214, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(85, 1797624453236, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.identity_verified', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************7"},{"field":"verified_by","before":null,"after":"format"}]', NULL),
	(86, 1797624453236, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'bank.account_opened', '[{"field":"bank_card","before":null,"after":"************0005"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(87, 1797624453261, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(88, 1797624453270, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'bank.trade_password_set', '[]', NULL),
	(89, 1797624453298, 'user', '127.0.0.1', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'bank.authorised', '[{"field":"partner","before":null,"after":"shop"},{"field":"amount_cap","before":null,"after":"1,200.50"},{"field":"ends_on","before":null,"after":"2027-12-18"}]', NULL),
	(115, 1797624454127, 'staff:admin', '127.0.0.1', '93a79ac5b8b1e430cab6091d8090378e', 'staff.viewed_user', '[]', NULL),
	(117, 1797624454142, 'staff:admin', '127.0.0.1', '93a79ac5b8b1e430cab6091d8090378e', 'staff.viewed_user', '[]', NULL),
	(118, 1797624454262, 'user', '127.0.0.1', '4de49223fd46f4375965dcf9e6706611', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0124"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(119, 1797624454262, 'user', '127.0.0.1', '4de49223fd46f4375965dcf9e6706611', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(120, 1797624454286, 'user', '127.0.0.1', '4de49223fd46f4375965dcf9e6706611', 'user.profile_changed', '[{"field":"pending_email","before":null,"after":"t***@example.com"}]', NULL),
	(123, 1797624454451, 'user', '127.0.0.1', '2353b749e1249f3f7573b7cd0a9041f9', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(146, 1797624455349, 'user', '127.0.0.1', '55364cc44f487f6f9e35b8b40643f63c', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"0000"},{"field":"mobile","before":null,"after":"199****0135"},{"field":"terms","before":null,"after":"1"}]', NULL),
	(147, 1797624455349, 'user', '127.0.0.1', '55364cc44f487f6f9e35b8b40643f63c', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL),
	(153, 1797624455397, 'partner:shop', '127.0.0.1', 'daaaf1792fc329805371ffe9dfcc596d', 'user.identity_stated', '[{"field":"real_name","before":null,"after":"***例"},{"field":"document","before":null,"after":"1****************X"}]', NULL),
	(143, 1797624455236, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'user.activated', '[{"field":"status","before":"pre_opened","after":"active"}]', NULL),
	(144, 1797624455244, 'user', '127.0.0.1', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'bank.trade_password_set', '[]', NULL),
	(148, 1797624455368, 'user', '127.0.0.1', '55364cc44f487f6f9e35b8b40643f63c', 'user.signed_out', '[]', NULL),
	(149, 1797624455375, 'partner:shop', '127.0.0.1', 'e4a7a4494189371ca663105ff906b3b4', 'user.registered', '[{"field":"status","before":null,"after":"pre_opened"},{"field":"source","before":null,"after":"shop"},{"field":"mobile","before":null,"after":"199****0133"}]', NULL),
	(150, 1797624455375, 'partner:shop', '127.0.0.1', 'e4a7a4494189371ca663105ff906b3b4', 'user.linked', '[{"field":"partner","before":null,"after":"shop"}]', NULL),
	(154, 1797624455469, 'user', '127.0.0.1', 'daaaf1792fc329805371ffe9dfcc596d', 'user.contact_proven', '[{"field":"mobile","before":null,"after":"199****0136"}]', NULL),
	(155, 1797624455469, 'user', '127.0.0.1', 'daaaf1792fc329805371ffe9dfcc596d', 'user.signed_in', '[{"field":"method","before":null,"after":"code"}]', NULL);
INSERT INTO authorisations VALUES
	('d9c0c63f367f6378312ed304e84ce816', 'shop', 120050, 1829145600000, 1797624453089),
	('b6d4e4e56cbcaacbeb1cbca10ab8c675', 'shop', 120050, 1829145600000, 1797624453298),
	('0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'late', 120050, 1829145600000, 1797624455270);
INSERT INTO avatars VALUES
	('89e2eadb456916ac23ae24ce09ecfbf8', '\xffd8ffe000104a46494600010200000100010000ffc00011080100010003011100021101031101ffdb0043000503040404030504040405050506070c08070707070f0b0b090c110f1212110f111113161c1713141a1511111821181a1d1d1f1f1f13172224221e241c1e1f1effdb0043010505050706070e08080e1e1411141e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1effc4001f0000010501010101010100000000000000000102030405060708090a0bffc400b5100002010303020403050504040000017d01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282090a161718191a25262728292a3435363738393a434445464748494a535455565758595a636465666768696a737475767778797a838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9faffc4001f0100030101010101010101010000000000000102030405060708090a0bffc400b51100020102040403040705040400010277000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f11718191a262728292a35363738393a434445464748494a535455565758595a636465666768696a737475767778797a82838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9faffda000c03010002110311003f00f8ca800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a002800a00fffd9');
INSERT INTO bank_accounts VALUES
	('d9c0c63f367f6378312ed304e84ce816', 'PERSONAL', '4a96a82c.fDt/mq12MlIMJmlAqhVErT1qy4BAUdIJxiIGKkVVCmaZplcNbplpJTnvgqzNkLBOs9+3hiX45e+/MpX7CN0IaKHTRgQ2qoikpPRxZKiOlW1I94QmJC/sBlOTPuraqKrqssO/TsUxoCpLAzaOL8WxYDragg==', true, 1797624453026),
	('d9c0c63f367f6378312ed304e84ce816', 'BIDDER', '4a96a82c.i3MuiPOe4qwjZLDOugs5tKnHHWzx0rvlR8xITnfklNpXp9kEntmw9cYoC3XkwwkczDu4BdT/iQYH3FaQGg9+sCNf9i0txheYkw1SZ4qftv43lHYVMDEOUUgmiCQ9p18RltgukobYiWmt1OixB670cNeYrw==', false, 1797624453118),
	('b6d4e4e56cbcaacbeb1cbca10ab8c675', 'PERSONAL', '4a96a82c.UfluafmL8mcSwZ1eTCTCkBpKYlN1DP0yPEgFwFAALC5j49i8GNTPb3GGIXuMzMhi5uE1QyHPfQpYAjL3R8LFhtGJ1od6c5imh6ulkHvaw4/p4Z4OWoOfuEqY2dfu71vcdHPWUIsZYYErre2IksvkOk2Jkg==', true, 1797624453236),
	('20ad58b14583812748230c7a7cb0912e', 'PERSONAL', '4a96a82c.9KO95EebKzN9YsofKDbN+dQIMWs09OWQ5kc5kjrEtPrU5TrJQW4l4OM72CiQQBQL4oSz13EjVCfoU88MTSRnbeSZerSnTxwqNFoXr45VkXNEjIi94Gz6Di1o1mhaz3n6l8Yx6h8XopZmVIc7H6F0NxpF3Q==', false, 1797624453666),
	('0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'PERSONAL', '4a96a82c.7adS8J2o2rS81TOdCGsXhbq+fE72J3hkb22XxDG3Pa66SBvji40gJVK4l4zSTcHsZ9zNJdOG43RRErG58gwmOJaYfVgwk4LM9w/Xs9P8/yd3HFM3bSyxWR+ZCGNIK5jmUu4+MMFTmDpHNKJB2XSND5mVjw==', true, 1797624455213);
INSERT INTO bank_operations VALUES
	(1, '7452109ad5044743b12fd29abd6c05bc', 'd9c0c63f367f6378312ed304e84ce816', 'shop', 'e63d7262991f52598f6b2ca61ecdfa07e7e2527d', 'open', 'succeeded', NULL, NULL, NULL, 1797624453020, 1797624478020),
	(2, 'd1841054703949650c3782e262df32cb', 'd9c0c63f367f6378312ed304e84ce816', 'shop', 'e63d7262991f52598f6b2ca61ecdfa07e7e2527d', 'set_trade_password', 'succeeded', NULL, NULL, NULL, 1797624453052, 1797624478052),
	(3, '91e36d717d2b05fa0e8a209e5a3d697d', 'd9c0c63f367f6378312ed304e84ce816', 'shop', 'e63d7262991f52598f6b2ca61ecdfa07e7e2527d', 'authorise', 'succeeded', NULL, NULL, NULL, 1797624453083, 1797624478083),
	(4, '8b6915570e07db3ad0d75aa7dba663d3', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'shop', '2f301195d610b44de0f28a60adbb7959b5a8146a', 'open', 'succeeded', NULL, NULL, NULL, 1797624453230, 1797624478230),
	(5, 'ea042c99370ca6ea70848e5a6e6b05a2', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'shop', '2f301195d610b44de0f28a60adbb7959b5a8146a', 'set_trade_password', 'succeeded', NULL, NULL, NULL, 1797624453261, 1797624478261),
	(6, '06a218581730af90e224fb37c698bb1a', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'shop', '2f301195d610b44de0f28a60adbb7959b5a8146a', 'authorise', 'succeeded', NULL, NULL, NULL, 1797624453293, 1797624478293),
	(7, '350b8c353a5173409c0c086ac3e6562a', 'fcc8add0214df06c896255dbb5c7d1a4', 'shop', '8ce65bfdd5d2c3681d7bd78cef19d018803d3815', 'open', 'declined', NULL, NULL, 'card_declined', 1797624453440, 1797624478440),
	(8, 'c946fa14a4d4e941c6022f348240a58d', '20ad58b14583812748230c7a7cb0912e', 'shop', '5277dbb0296dbac5a28af6262e08bf2a3409bd46', 'open', 'succeeded', NULL, NULL, NULL, 1797624453659, 1797624478659),
	(9, '1e18baad703bd654a8623c4dc95543c2', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'late', 'c9da855a4fae24046bf7f8d4b5cd526d5213f109', 'open', 'succeeded', NULL, NULL, NULL, 1797624455208, 1797624480208),
	(10, '7c8b1ab174b0d5b198e7b26ee5b8f824', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'late', 'c9da855a4fae24046bf7f8d4b5cd526d5213f109', 'set_trade_password', 'succeeded', NULL, NULL, NULL, 1797624455236, 1797624480236),
	(11, 'b625956f1e551f501aeed6d3487ce759', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'late', 'c9da855a4fae24046bf7f8d4b5cd526d5213f109', 'authorise', 'succeeded', NULL, NULL, NULL, 1797624455265, 1797624480265),
	(12, '87bbaa1c59b18c28587baab632bcbb16', 'daaaf1792fc329805371ffe9dfcc596d', 'shop', '46c333e80f14d460d8f7ab3076210fed79296f93', 'open', 'pending', '4a96a82c.WpYqiHVmboeUvHJVo5Z5DnQz/WZskrCbtjDgA30nvKfIzyjhOPsnue9eOUitLdHfbaMhUTTcgB+/mnDedlYGgCYLZiSUeMr70qoUQvogLw3jHsUhZr/8IPLwRrLn8koWUS3a6ZU7ySUnKIFxG6GjYq1xq1Gk8TjOD4KKaOCVftkKl482dcWkJQfeXVrf1YlFvx7R2gmMu11/dCLY01FE4xgkn40ZUPBbKn1ZE4EY2qpn3/5Jh0WQdXVvoXX8+g9EqCXDc4KBm2v/5Ci38hi5iyLM3wQFKM2reM/4nrmNIyOavNdNFbnvEMp/jZ6iGNMc1GA=', '7eadfeb12aacd638b4f223c9956f9206126ba732', NULL, 1797624455542, 1797624457547);
INSERT INTO challenges VALUES
	('b728e513ed6de4e4d1d453bbde495aa955ef56f9', '+8619900000103', 'b45272136ed8a992175d98f5833b7530', '2e09e785f25017a5f7eaefb362f7aac7de73d1dc', '4a96a82c.1UWzLINW9fEdZbaNwHGhOTsW0QPuXcO0Ruh6EaB9TgJ+ODAPsGde4GkU9tPH4F3N4TgUMyrvNi/pU1UfcWrAwi7T5FaWvrJZYhfPdIil/r6WZbHskw+4pxTxRaEPtAXwyQSipZ2M1oMQCPeFt+G+uSYRsdv1wvNHgletu1lu8DEri9188X3bYHgvfFyODnttk6S+kkgTvTtYPIF6AHzT6FUOB8ulk32BE6PTrbfeB+4fC74zL0ttBHmcs1polWdAFV8jrzZH2WyUQDMMG2vPw70bLL7EkbzJwaOCoW0dObNtnfH+F9Frcjpx5IjGc2efz+7YxScEI801/RePURKEC/1G5fEYLM3Iencbb5AsMVLGf7J8RA==', 'done', 1797625051762),
	('f9bd7fe8d411dcfa23f7550bd7756d111c8fe26c', '+8619900000104', '89e2eadb456916ac23ae24ce09ecfbf8', '56cc3380786e4183802e0840d1a85b8872358707', '4a96a82c.bPpsUHzG2p1ScNQeJjh19nMOOxmt25Cny6kE1iysk8t9ct0zL/xeC+D3RKuegyqz6is28jJtb5Wr/bxoOi5axv53ZB3n3RFjX/65xhII6zZp6YH2TWRDWyN2gN28EiC+6TIMfBsrm1XTFTrijqAfjCeKbTnrUUaLlmvDI7+D+alQ0UoVZSvybj4djhQUh7tFcyZKz0N9/YhxsTI7ISyHOGZEPP0wWMceu1Nl8v/tVBZZusWJ+CLTzYu7x486P42z0P2xFaKFkISGrZu0KoiGoaiGjkDsNGI8LjKl7H4urpBqHqwrrD8pGJ6WnIzYQsgwBT/Xt2Sv+DlZ5rwf4HdHNQA9bon3xX93qVdvysLgVsZfG1lr0A==', 'done', 1797625051852),
	('4700418fc0b4f9fbe39ecf028ad43bf589eae8a4', '+8619900000105', 'e6a49fd220d5cb309e5f1b48739a6656', 'e497af220c66ac5cf16ed171dd90d86c6ed185ed', '4a96a82c.HMKnHkJ0dGSo8AVSIMcHWlTXMn+dDH/tHk6Ur69970oCQhKJ7QJkJrlPHy3wURIgLH+ruXbNPgFH91QmqEs3RiJuqLKv6JkyLbn3KDYTrjDzHN8o0s67eryQ6xm9e1kUOZCZRVxWrXpaZJ2rXsTo2k1XjNaFSLG+WnShcAYDvkkuL6NTW5/83cuSlC+NaAuS4LtyzQeJ6vrn2hTG0UpvtfvJHu7+bhyFWD3mW7RFi1wfwN2G9nD3bv7suS2GYy4U0eG+MLFw4vS32wTtxwutI3qSUjoOMIg6zUjn6oj23pFbEbGIHiWkP0d9u6wQnae6y9L1C4RSfWr0zr2ER9mOn1ACoozNFvA21TgkTnqMydEDBVvCqg==', 'done', 1797625052063),
	('ba4b8a12620fe9a970c608b2e1cdac6bd9a4f9e9', '+8619900000110', 'e6685c1384c15f8479c2dcb41cf870a4', '1ae10491e1819d653c43bba59cd4f99f2cfbbb93', '4a96a82c.BY8bpIu9RW9jjZXFO8qNcE+QceVkCy0SBEDvMMwT24Ir0aWb3UKFWLNXj9k2gd0Ut3O+lLiKqwt3WBeHfWEcSubVJrQK/e45iMSCRRCNT1rdpk42LUbdIBJahaTt27/pecze0OCABq3VeRLxlOcBxTQ94QtmVRk4tNazZXFD4lnxDAFYqFjR1JU1jmS/9eK97D5UL8SYtUWmATqs69L3nfciUhq8pjDBrfhm5/4UPFZjLys9Ms0AVKZ3jrfj6utvWYNzRYUKVH3BRkMD9abJA7Dh7gM49/4SrQEHD25sI80WFNm2QcGLgWI3obr2VqRJJFekj/sXO62LDMOGFDq0hzBDXQSEn2FuQfX5sTO2IGO2zDiwkQ==', 'done', 1797625052747),
	('1e16bc56d425c036821b3d0d35ea5a38436b9982', '+8619900000115', 'd9c0c63f367f6378312ed304e84ce816', 'd91e0d122be0fb1bfd1645c5d38458b3b0c56ed0', '4a96a82c.Y4L3wnlFDlwzdQ0nWexQxn0t4EsUzktkX7OU4G0jRvZTU0J1Z7kjgtLqQ4fcoiHv4SgEPaO+AvG0MLtSQyU4+Id1K8WQAqpKerUygA4Rzg1Q2llSfFrtB8WxNsx9iSmkxISy9SpY0pn45lGVI4PqMO6Js5+xpmd3NU3HfvU0ur40+IKZnTQ=', 'done', 1797625053006),
	('46b43f3c65fc80b46acde39cced7770312661008', '+8619900000116', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', '92af11aafcdb56fc22c7022ff8bc6e395470066d', '4a96a82c.AYt+kjwDjWRHxV8sqP3UkpbsYxw5bpX3HhD+3OemGLcsmXHqPX1ZJMTHOrhRDucB4eIA1rhrrW1NHdJk9gamI1Q5rK84Jh7WCv47/vzthWN4knfjFcQ1LTzJge46bGp66pn8O6Ek2w28/63+dEad9aie4xzyAlA0ey2ppe0+NPPcAWoUXHw=', 'done', 1797625053214),
	('7ee13d6f513368fb8c53bce25fc1ec24b80d4129', '+8619900000117', 'fcc8add0214df06c896255dbb5c7d1a4', '2438d53f1d13c6f9a437850bf66322d6e45adc30', '4a96a82c.wXkIjVUt8kVRN+8DJ1SNQvLLA0Pm9dMUiAT037JmMpPCF2t2dMgKz11TNSt1kJfol+w1DqtzrLlmFmvJXvc3axTgyz+Jlm1leVNwBhrILNcJTgJq6JvDTyUluqoswFl0kzWyt2fr/0pDZ03E+ezcycOgqR6AFpcR3ZKz0s5FH+TihULuelc=', 'done', 1797625053427),
	('95ec61c82af1e281209b3b3b48198c8bd6283481', '+8619900000118', '5376f7427bab7844de97894430fde2f2', '299cb54f2f82487459b236bcc1dc5cc242221178', '4a96a82c.GVV37FvnUmLl1DhcfefCQwS/QYuw1gL/ArOYFRQAvmpw6pSACNDDeqGTtVcIQTJEz2kSoSeFGnOPQtlYuPlN0RQaQB2D8QQ3Fx71IyZkkgmZG3GD7nvWMo6ZOZfKuRYfcd0eLrT6GPATz7l07epKYupNtj1q9eloKuqhwUukmwXyokSgA0I=', 'done', 1797625053548),
	('88f3f45813431b07fb4832c2f063ca8d99e79c4b', '+8619900000119', '20ad58b14583812748230c7a7cb0912e', 'c9734fedb62d64a7880bc1e140a09b1788a22122', '4a96a82c.+lSTpV0Q6U4hYL2yAsh5pIUXrAzRJJHDOBizA9ghfL3AsMNonqc2NDO4l+1keqgAy8jV0GorWqI3cW/Xx3jKhmI242A6ANQwDGRMgLBQHxOhvCqk0AKWNRKq4p0r5yqSHz90R63rcs4sbhJPU+Yaut284oOGbN0cIPk8D0VUocxkrt/t2ok=', 'done', 1797625053646),
	('1ca2e53bbf521cef9808d9309baa8b2e0ee42668', '+8619900000120', NULL, 'd992bd0cb10342f2f8dbef6b3a614b5faf4d13e4', '4a96a82c.AAGWBHrUkcaenD1B2E3erf4H2xq1UC3HBlgG9g+/hsPfJnAWThjneSB66KK9O7xHJcwCZxnz4rbhfayIcbd/C1FfZfckodpcKkcI6jm9q+/ePM12ueeOk5iedLZAUbwgUOr7oyxoOmzYqxGAjYzzdfxnPvX9SWwa5qh28RL1Ce4NwIMrafgncgye77qw0PT4TjDg14K28YsMFYkfYcmI8eke3JT6hp8n2xd/FguQDg8k2BBSWWPIQ3Sq6ANGXHR0rIrp4KBUpDQ9T1/ygwKKJQEswzSyMxhlmPuGTfX0tiEEbzGlWPNIRxV5/jUldR0F50D8gr0274pNzKF1FGAjhHqgHiYid+zNo8NFxP8Htt2RwI/WPg==', 'waiting', 1797628053691),
	('144ce019137fa746c25fe9a26ba91848ba838ccc', '+8619900000121', 'fc42ccf777b0f13dd7e5f1cc5a02e789', '2d5823fb34f1b7de5a2b239ebc729d7883259463', '4a96a82c.y1MOQka0s0h+FCw7SMykx7uaU3lel92Y3nufp4v0AFTIX5Y6oBvNzRagHUXZyH2KH1UYpvYPfcfn3xEBvhojR1EV0hLt7R+rae2pmY8SLyvsZUMXf3VSmv8Ia7XxsuCFxExVvLtG539abdoJH86yX14bcCJEXd0HEr49LQ6LVQ4SVucroKVl2DdnzT9ZbxEMdUUGMCEh3kiA9WVFaGdoVcCucs+tO9lUmW9BYeKU0kZD+nhWwTAaB4C/TU3z5HaIJIh0bDG0JcLmAnlYv6Z5bSewoMM80s06gh3csYJSO6RjK7SMJAfVkfBWLYOhyOhbiTPPupSGmzPRCRWD7Xmbhn2fSErj/1ZGTSVpa/e5fOESVyWxuQ==', 'done', 1797625053822),
	('bf7014664ed58a671b8b708d99526b9fe0d4592c', '+8619900000121', 'fc42ccf777b0f13dd7e5f1cc5a02e789', '9359cb8938e21bf005dffc95f3e7c2fd8d9913b9', '4a96a82c.RmO/jNVWt7G25d6cFbHi9LLwyleVaqaxE/6J/aacl7SM7oAfGz7y568TnQnqUCRYosDYWNFstT3VhvhZRyEwASdXgjR3R4JBPsOzRXwCfJMISAk=', 'waiting', 1797628053842),
	('057f00c4361192570bc586bc4760e4f236d3fe7a', '+8619900000122', 'd0b6a99a311135a33c0b8330e00b840d', 'a3bb6c466a3262a633782d318bb8894c5897abe3', '4a96a82c.mn5wwsaUii6XV7USGOETiznwPzcBdl2tWmtAy6V6lZ93JHwnhQZhHB5Rhaq2XJYSwY3jQCOwnlN+FlnfjSDn3oic9B63K6twMMtoNiaiJvtiZ7Mdm1aL2ACddqEyHDV9J7TTW8CSf622+PCTOkFFioF79nCbDOS/Ux2Wo+QW3ripcFgwwOzvZX0jy6xkTm5UVokW5hwaOz2jVpox1Z650ttJzwAgh3sx7u5G5GeiaBIsC0aGHfsz/qzQN7LP6U8u6wYF3KbcOi38AWm4pUuKdGrprwrULM6YNI4CBTvgMYkiU0MDH4eMyvlkg27tjyQl3Ffg7ipFGwhZqUMV1B5va7x8Eq+NiD/dR2e//stWhcFVcQrLAw==', 'done', 1797625053968),
	('dbd9cd94d4d34a2b38b74463ceaf302d7429c056', '+8619900000122', 'd0b6a99a311135a33c0b8330e00b840d', 'f8c38c6af4cf9e5dcca7a60a98ffa742a98ce57d', '4a96a82c.4vXBk1mlUkyhn97VxBOa9fN/9okWNr2GI5XBv7bBh5kyneVtkHV0KByeHA4oSBTWicKBnDJq', 'waiting', 1797628053986),
	('238af64447d0e73533502f8dc2fb64ab9bf60137', '+8619900000123', '93a79ac5b8b1e430cab6091d8090378e', '04fe5e090f2f3f28445c3b52a165170666defc6c', '4a96a82c.jaKmSVgkGECWsD0SBHKFUQ+1zRHfEVISHiJ4eeGSJLLtW2Fx0omYLBSrrMQjuF+XA8cpP1xe6B6m+IWFrl2kGBPhztegmNUWSO3ICACE4skLDqieMvwN/5B2bM9zpxJnoAbgLqWBP9kzKpT2HjHjCVqFe+ScV/s8/mTts7TD+unkt/PpMa/Z9IuyfWLJ52A/MrjD9KnhAVPjPGT7vMraaqs4CwxzGaH6Hv0X+I/C6+gTMKUIwu1kvSvbIWlXD4wLGt88Yb47ZL6WSmjl6xvuajlh67CAYzglUKpVLxB23TJ/kh23Aaw8+lfYNfOjjh1ykpvOFnWodnBBzZh16M/XLQR3bxRbmevr15oF/kR6pl0ljU2aqA==', 'done', 1797625054110),
	('115b10b45339825144922566ae0cb17336430149', '+8619900000123', '93a79ac5b8b1e430cab6091d8090378e', NULL, '4a96a82c./THZFKNbMIMaxfklPNYDW8qFbHljbb+X8FsYL07vsq9/O8UCU+2QZhCFRYjSlcdhdbPN4guO', 'waiting', 1797628054133),
	('11f9bfbe2fd0ae7c84df664e22bb8e5db6e90921', '+8619900000124', '4de49223fd46f4375965dcf9e6706611', 'f6571fc3ce3b79ca3a24feef1711f22255536359', '4a96a82c.zIY7IrGITWIfY71XUeuhe8rjpvhnFO3b3O4jOpnyWAdX+huZWFRWjiqB+T5aGrnN4zm0eaP3sRQRcYmSh1CkXG6zVoYBLjfTYEGvvpsKjt0ACVoFZFoAHK5oqXNta59BhfTI6rRj4S3MQPnCTAliiWMuWjDBxDxJfX065NxPzqt+rJJUdBZHIWndCBjMlht4yMJWh0spCgC0KhVm25OH/2+hGInVG4+SL0fVFZrNQGw9ep+nLy3DZlVioBzr7j7Xu07UagGTojU2Ukvw6PoKedJS9voIsdaGX0X8NSISEW8rTFVsjXw5rrhLqqUS3POoDKZ+DuIo1/6qzvojqUvSnuivdHaUwdSIYa3YiciAqxivuO348A==', 'done', 1797625054262),
	('3d09c42989bd480e85ec02f7c695973f4d4a2f75', 'test@example.com', '4de49223fd46f4375965dcf9e6706611', 'f6571fc3ce3b79ca3a24feef1711f22255536359', '4a96a82c.zHErRZHZnc3yCJRpSeBLEsfDrk2mKhKbegr+lmBTcDZfscdNXTPotcFiy+Ht+QGV59PRrfYcmKzyQQkO', 'waiting', 1797628054286),
	('cbaf77f934977b72f667d278b718b3adfbd077e0', '+8619900000135', '55364cc44f487f6f9e35b8b40643f63c', '839f6c8f8e4e422ecc1be2aa418698647a6d7b4d', '4a96a82c.x5uW8TTEwyIlfQbF8ALTNqttxONE4mwlcpGmkx4dmJO0UD0iSQmdJaEVPpgzNjTLozHwhWM8uEYEvLrvt+fLyTJ3VgKk7leiruDbQcbNE4UO+l4B07OFg/fnOHVX9nfKMb9ZaKcmu/bHLJXkBBFGCb/LnyQ3/TrHN65UTlMlXnvHrd59KO3P6RQ+ncf+A1b+10JQhFzZ7jbJJkZUGFxaaCwIuJdvZ+Aes1rdCJ7n8IrBDcOzC5kF1FGYLIAIwoSq7vBT71tpELhkY+UTyDw3iwe12sWyHt5w6HEnR7wLLlLjRUkLSgRkmTKLLXsmZJL8FdRk+OXjF9MFWpe1if+9w713Yk7eiT7VHzjoXDocN81TbVKbKg==', 'done', 1797625055349),
	('97e1352856ff86541f6b0c35659e04e0b9f3c5fe', '+8619900000125', '2353b749e1249f3f7573b7cd0a9041f9', '55b6fdd6a0be7c6818afd04b6aa7126e759d8bc2', '4a96a82c.lM827lxy4rdqDlPl1V0va4yZxz1r5frNggmPVFCEGSakpZi0HpP67yFgEfhUqX8l14tCBh7pknzBFSWm7qBi5TCfNqD3QsWCpNZjU9alS70otlZ4jnogCEZdzLp0MqWoDtCZSNMPrMYjNrjsiYkH9q/5dpdHBW34LJ333iyfNN7GKjO/L7LQdToV9qh+JT7ohtvKeBoGWXCLTBk+2VeofXT2w3/mGP9eL8eMPwQorp6PfSio6/rNP29JugELwOeDQtRx/J3u8EcTScadaYe60wLCqhnDVrePKcoRHhSiwpeAKTc7zEnfykq7iDZ0RqjPs99Z3igh9VlZYuEEIgvAuiAwmjzIlHh0VRwKOHiuC5DgIRxnkQ==', 'done', 1797625054424),
	('f4c4ce045b7573626bf3766b32de06616834c8ff', '+8619900000125', '2353b749e1249f3f7573b7cd0a9041f9', '55b6fdd6a0be7c6818afd04b6aa7126e759d8bc2', '4a96a82c.8u/KG1XAiDwU7kwuvZ7Ti6mX9LaccK/0d/pGjtXjR5f+AilgpCmNwgWS09KDYyMwulqXYkC/s2Z60ymeJzQ/tJgwNdbvZYqD2EfPM9GGQrUuD/D/YTuB9dj2Ya9STlqEeWr2yTmdW9mkc1MofL/Hii7aXoGM8z4rdOW3r7IkuCvOCY+5H4g9WHdRK8wGQLh31iKhdJXajdRuIOllNACNibyMZZh2aGkFjh4BbrucmBiWoxFK24JJHRi8dGzmFUYlJgAWFAnMjNLI5n2pILYLzV3Rbn7Czom24E7Vc73k/oIJQVLvTpi+EnE7URUCMCelmsQtWQU0f/7Zku2slSALTBHzcTNL9LZmMgVohu4rVf/eUMoiypGZlQk4QuB8NrxlbISY+A==', 'waiting', 1797628054469),
	('f5e0479ebc26696647fc3e10b6a0a6f10b9082b1', '+8619900000126', '7fad9a22088822cce1c6c4e12b933469', '0947d8721892a9c5022da33540a9ea75b26bfbbc', '4a96a82c.qG0W17GuwxYDtyQR6iX891psna39yYa5ejDo+fCQh2o0K0yRHX430IXyUR+W+k9B7YfDV3KKoUUTtVSgVbOWi5MLteOGaN1Dhts81xVj6rbjHYM6SS4jrYDM12J21cJx8BCX3ZYkufMmhXVwYHMOx/D9Q55IDsHo2Eo2MWIoVr/mpzjIdtbAvlzieAyNMHXOTmM1m2Fy6Qr7xpnEZdqdwNWBxHzERA3P1f6NcJTrDGnWJHoavtjOdGvbJeZaxaXT5BEulc7/Gx/CS4oCehN7PPvGl+lp10XWZ901Eb0sek4E3qFXetMjbCDkUCXJgg5+XMNAkdRT3Y9kyBIt/lE3GA5u6pEQOpkGBHpPM7nSfHvOLyErZA==', 'done', 1797625054598),
	('aa38b6e4a535b78d1e974219f2a1d5d0507231cf', '+8619900000126', '7fad9a22088822cce1c6c4e12b933469', '0947d8721892a9c5022da33540a9ea75b26bfbbc', '4a96a82c.2nQE+4JnghZHh5hcjmNQdHGZxj8c8F/ma5eytpSnrsW/8zexjRkxc5sVkPF2MnJntCWg1a7veHnwqdzhZGpSJp01HXKs9npOBYz3hS9NiScpCuRyMUMwWYWb0kKZTLT58IZhtQ==', 'waiting', 1797628054620),
	('ac03650ff44117adc7ad3a68a0661e12058ca03e', '+8619900000128', 'ab1cd8120a5a5f2910244d766b232569', '487188fea8d591f871864f5a1a135d866bd0ad7d', '4a96a82c.emEEEhE/g5vNu2i6d7RfELk1Ns2ZgEx5VXWSadipDY0xZrq/nb5doEMr1EoomYWtsWXtlwim', 'waiting', 1797628054703),
	('a8d4a2c9b01d3eef8bac1de64b1fa927efa869b6', '+8619900000132', '07b7fdfa53154500c87f255e03378b4d', 'c07419f1e2a8be69d8cb4a4fbaec1b1b0486d161', '4a96a82c.bLKeAQyCIcNs0rHrgMukaiXC3mGdXoXRMGwcaBfvNG2jDLA6ErrI14S6d07FHgb2dS9Cf77d7wp7JzUlhytCfbmWuQ2Vj9tBObyeUpKOL8lnUPEKSt96J7/lQCdpykrO3y4rzPYZwnRSrx5cNF7uzqIlmkDXBvx+jiImaoCG/TTg5RZU7J6UdXfbB1J+OePQjCHKg4Rq7n6KKfv0B6SEvJsRrSPbS5HkuMfyS8jdq62frm+bY1Ag6CcLhr/W+xxwMmeGXNGx+rLoOTRvd756DH27P63lbQhG/tRPmCteMR5dbhIOWyWGueQjPxHlD9OtBq24czNZmRLxNQTw0supZ61n2kIYi81cL58qoCzz7jvBKRJLdQ==', 'done', 1797625055088),
	('e71c61eccbc40ab1ed956851afce9603f0164b69', '+8619900000134', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'dbcfed0a605fba07fb3bc5ddfdc9c979169b4c57', '4a96a82c.peSrEmE+qf+6VP0mNruLog6IY3H1Xy+CQMfhGAzI5DGE5dKiTgBSEyS49rl67BE+bRBT55nCF0gNN+u0VUEhfca50/f88jZuCr7SAGqf0H7M9pYmorpqtII0qHYe2WSje0VmoXmgquJNlL9BzsC+dwB9t8+RxM7pWgliR887O1gM68FGClk=', 'done', 1797625055195),
	('d879c77cf3d4ed3916b9ad292544b7274524d113', '+8619900000136', 'daaaf1792fc329805371ffe9dfcc596d', '6a85b2c4c5ce714b6a375c523bbdfd49d091636f', '4a96a82c.ofC7Z13URUwk4I+JFT7KSUqhjOc7w5Zj2FnXBPonUwMj0B3tgxbIaCqFTeq3fSCMWGGvxrFTycvoyUiPto1p2F+T0kxZ/V4EO3G+0cPKJjj0XFDZbkb/lrQuBhfKCRr5HTO0t6z3oLUtzQXdkZ89VUyym12StmvtT9BLl/tyZ6yjKxJID2w=', 'done', 1797625055469),
	('d3ed5093230a0e1107735f9a9fcdb38636c07ba4', '+8619900000131', 'def305ed5418381868c52f700d178e23', '09a72cc1dcf5a8783ff1fb26cbce4087afe98bb3', '4a96a82c.8foHepmWRgCsWLLVSowt7Wgonsv/y4EBDKvyr6qqtUXHqPSCoVZYsKvdKw5+y1N0s+2U8yfBtjDZQiNzm3l9pW6B4PUeF52tD97qxMlHGIYLHg+jay8mF74cbpVAhAl9PfgMxz/i3wDaRxbfxT1Ai2ItL20cqAjxPbWIPqtnQzZUY4PoJfXjhGrcitqcLf/pPQ7QFldwtA6FslxEe6qVCG3NT1IHV6e+pSYaX+tax8PZQDeHokUwXLTt5qATv/OArIP6bzyWpEn6ObEU8dr55iFaaHdLkUEbgkiEwiAALAsEqymfSfRHvcMzZuwo87ud1sM8mZW3T6hrVWW3xCjmPyMTOO8uqXVAN5z+dLknyi2ASMBkPw==', 'done', 1797625054980);
INSERT INTO codes VALUES
	('1ca2e53bbf521cef9808d9309baa8b2e0ee42668', '+8619900000120', '450462df8980a20ce57f88635dde72d5', '37dd13bc45fa9bd3b974ccb6f0e8c07eca3691d8', 'c20c26a8698669edc750843cbb41b8d086db37ab', NULL, 0, 1797625053691),
	('bf7014664ed58a671b8b708d99526b9fe0d4592c', '+8619900000121', 'fcc725334150dd8d7b9271df9fe02882', 'a7cf8c09c100c1b89023eb4f47cfa77d706715d8', '3bace4dfaec717c1e243eeb2598cfcfdc22eaa70', 'fc42ccf777b0f13dd7e5f1cc5a02e789', 0, 1797625053842),
	('dbd9cd94d4d34a2b38b74463ceaf302d7429c056', '+8619900000122', '590417a34312ccb17dc5a37bbd85dfb2', 'a446af46e79fb442e66029365856585fd8b7cce8', '3dfad6a3594764e4826d6b84cea89f7cccd26000', 'd0b6a99a311135a33c0b8330e00b840d', 0, 1797625053986),
	('115b10b45339825144922566ae0cb17336430149', '+8619900000123', '1d0101b7acc5735e67bb772b606fa038', 'd80e07e7803c680c8ff30b46aa7e31de1950939b', 'bc8724011a30bd4cf56c9eb87452e7df68af21d1', '93a79ac5b8b1e430cab6091d8090378e', 0, 1797625054133),
	('3d09c42989bd480e85ec02f7c695973f4d4a2f75', 'test@example.com', 'ea214bcd0fe5f7e6d851d3b877da721f', '1deb2ada249a9a8f261f60926d222f6080da4a0a', '4c9cf835516e3c08ae57b5811b1023c2636aa7c6', '4de49223fd46f4375965dcf9e6706611', 0, 1797625054286),
	('f4c4ce045b7573626bf3766b32de06616834c8ff', '+8619900000125', '28460427fab12ee06e0d0636c663436b', '0f32fe42cd42fc9e2833acc009d8e4b1ae31ba62', '2442280d560483712016d277acc243fdc521ddcd', '2353b749e1249f3f7573b7cd0a9041f9', 0, 1797625054469),
	('aa38b6e4a535b78d1e974219f2a1d5d0507231cf', '+8619900000126', '9e3b7f3786daa178dc26090132d1251d', '26dd1473d654e0a99d3e5294d00bef4320b70486', '98077700d1be2888e0ce74e774d1711c2158cfc7', '7fad9a22088822cce1c6c4e12b933469', 0, 1797625054620),
	('ac03650ff44117adc7ad3a68a0661e12058ca03e', '+8619900000128', '39044afe3f11faf8cc28ac8120d2f64a', 'fe995bd96049491114fe23dc30f9767e638d6831', 'f5b59464c456022499e0f6aece5715a9973e5bff', 'ab1cd8120a5a5f2910244d766b232569', 0, 1797625054703),
	('member cp', '+8619900000129', 'b469caef6439e3985c67ec287f10aac3', '0cc99bb029ce2a5936acc9a2b349bdfc6ed23cb6', '9873ab3283e0c2bc9e17ed2a82340e314243f6e0', NULL, 0, 1797625054763),
	('wallet app', '+8619900000130', '7868dcf93c745834edeb649443ae9dae', '0dd8ee5ef2395e7b9bab51f554ade4d1451d7170', 'e238dc4eeb3b5af859ca1fdab7a3f16e595d9b7e', NULL, 0, 1797625054835);
INSERT INTO counters VALUES
	('67b72e15ea108b35ca6841b4f912b9fdc74f4e21', 1, 1797710851687),
	('66b80c5d45b4bea946e3bf47f8d05293751d02fe', 1, 1797624451687),
	('60dd44453529da594533fe7e3c87f89625a5cef6', 1, 1797710851790),
	('3c0b126cae930da493ce889f6ef41d210bf47d04', 1, 1797624454620),
	('989f0a613dee349441f9b915a4307751d3245b68', 1, 1797624451790),
	('4a3751710224f9c4fea9b5e817ce2624c26d0aa0', 1, 1797710853691),
	('22a8c02725f661e073671154105eff17ae54e83c', 1, 1797624453691),
	('47c55b999f80d83a574a3f3e1a2b724d3fdc70d7', 1, 1797710851980),
	('afd344d92c867061e587cda150a2500d2c4c2658', 1, 1797624451980),
	('db5f8ba45b6d830a516ec03f41dee336175b8cc5', 1, 1797710854703),
	('95327392b5cdf043eb0c191816979d84d25f7390', 1, 1797710852116),
	('a453a02a7cf6b4a170eecdf053ecf89c9e1eb73e', 1, 1797624452116),
	('b477cb63492ca7ed8135c80287906145d3fab330', 1, 1797624454703),
	('cc2216b6e82ace4675882a33a6fe71515182063d', 2, 1797710853759),
	('eed5550971c72ed48999ec4f8dfb0d6187725787', 1, 1797710855291),
	('6018747ee03de5a4f85bccb316a778e86ad4bf48', 1, 1797710852246),
	('59447688642e48f1d5a4785f79b9f547a5cf648c', 1, 1797624453842),
	('49d60da93b9ed0c23aecb0e96bb045a37248c9c9', 1, 1797624452246),
	('ed34091f8e77c9a0bdec11f3eb5cc03b44bef75c', 1, 1797710854763),
	('3120951142b225eaf35445ac55ef1032f6ca4dfd', 2, 1797628052841),
	('ad051802bbf28131540a5a4af310ec7bf1c36c77', 1, 1797710852420),
	('2c74ff5dcad78d5467c49db3e4221d20e70da7db', 1, 1797624454763),
	('d9ae115ee4121158716111a9279167de94f97fc8', 1, 1797624452420),
	('2abfb6552c72f0f914097d9186a015e6c6ea0fe5', 2, 1797710853904),
	('83ebdf645055f5212d860214f955183b22c70bd5', 1, 1797625055832),
	('b031965a5b15c99ebe905c9b4e2f91eaa39c98cb', 1, 1797624453986),
	('b9d07d50d0e23208c031c82cc56586d9d431cca2', 1, 1797710852557),
	('db43170c5e6060350286141c5d828b9ad95380a3', 1, 1797625055832),
	('47d53a273f6b70db7cb540c36545d6d8a95c2277', 1, 1797624452557),
	('d4d318223704259f9faad68f4ed99ca137e8c530', 1, 1797710854835),
	('df26666ad6945188b0582fc198fb2cf3189f11c6', 1, 1797628054835),
	('b79b305db45d684d84047e9c42b9b726d892fcf5', 1, 1797710852687),
	('6f26563e24c80949331e63a6041a4fd69cf94029', 1, 1797624454835),
	('f51dddf7bb32762c0b6a57813508dac8a013409c', 1, 1797624452687),
	('27253c8937f71fac5b57da78d4b3c25b54553df2', 2, 1797710854049),
	('9bb35f047d6e2d9db4ca13d4bd209582c923f952', 1, 1797624454133),
	('a142c808011c7cc82a05a34d1d6aac5e3803747e', 1, 1797624455291),
	('a23c8acf636d130e78f6aa9909954825f6384215', 1, 1797710854200),
	('db8360e1bff1c37d418bef8e0712c907aa7edb2a', 1, 1797710854901),
	('507b8bf9bc15ef7d49d63701ed244ba21ecabaa5', 1, 1797710852841),
	('fdee0d54f241b9ce181c3f176e23a377674944e6', 1, 1797624452841),
	('0d3e7f7de745ac7e05c37109014fe56ce045a6ab', 1, 1797624454200),
	('94ed467989c6c04867fdafe5980c0098bac5b23c', 1, 1797624454901),
	('7e80a41181e653c96a3b0a3c0aeb0575e9f369ff', 1, 1797710852943),
	('c453d5aaf543d1a106be21135556c7570de21e63', 1, 1797710854286),
	('29b629ddf737ef87be9c2a01683c89e408a983b9', 1, 1797624452943),
	('f3d3d3f5de36d5c537bf74df071d9235a64dfbd3', 1, 1797624454286),
	('7daeb57f8d7867761c4a0a569bbdf63d14ebddcf', 1, 1797710853153),
	('726ad7721cdad98d20d62c3e598559c8b65510d1', 1, 1797624453153),
	('ba466ee718767a7cbcaf5e9aadf5c96fcd3e3e83', 1, 1797710855405),
	('3e4fb30d957fb8f7dc50dc9f9f8db79f6c63c01c', 2, 1797710854356),
	('3d20e7fa0435c9285a9e5d3261af56dc40796d8f', 31, 1797628051687),
	('98fa22e195621ddb0fe3b967d6d20b1b820a2b4e', 1, 1797624454469),
	('281eb33b0a106ebabdc102431bde8afa0f7c7311', 5, 1797628055000),
	('4f76172eb1a26f23229f6351bf27f44dbe087e92', 1, 1797710853357),
	('f88d35f2f74a47197e3ecb01208c68dd03bc0fd5', 1, 1797624453357),
	('630669586953882abb2826d4de744d5542131441', 1, 1797624455405),
	('fa0bb2098f17b2fcfa3e29dd29da45cfbbd4d80e', 1, 1797710853483),
	('dd2288d8e067a8040a24694542970b3e1058ec62', 1, 1797625056015),
	('b2fc4a57efa37a6fd544686d39b046a568158263', 1, 1797624453483),
	('d227249bb0196645b989c30020245a34445b0e35', 1, 1797625056015),
	('b214e098f6ebcf951f386c80ce80d9b8abc3ad1a', 1, 1797710855030),
	('c81e3b8b0c6cd71175c87db3a5f4c85d9c09df7c', 1, 1797710853581),
	('2c57987636d82aca9409afae401b8a242d43a493', 1, 1797624453581),
	('748d23cb640813bb4cb3f9d7a6ee35902760255c', 85, 1797696000000),
	('68b3d57132064b740d871ad89c66e441d9556be3', 2, 1797710854535),
	('b2e929d5152699eec2f7c2dfc7b38dce572cae9b', 1, 1797624455030),
	('9f3d3d5eb9d6e0ea968e1882f12c6d2af2d60a11', 1, 1797710855134),
	('f9afef9dfc61ae8eec6a7cbd14c799836f78d5d9', 1, 1797624455134);
INSERT INTO customers VALUES
	('C978948603721101', '4a96a82c.sU4BBvHWQ2yfZZ37vV/ucWEPA3AUROGO7od2IIIMRQ7QRxWI27NJQ4BSj1FpHIG+xY/IV0Bf/FdgJTaGirtRWXOCN32O6BoyRP/YhmicthKnmklvyPVzrci2jYkk63tvey/p1eLWZhKe9vlaVpt/4YUnbSSQ3py+XHDQLpe/P5GF3MPkjg==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', 'format', 1797624452090),
	('C832243653010557', '4a96a82c.BVt31+cNVE9jqw/v5m9vqrhOkr/mz7o9bI17HngHFeNmVQyRw3nEEQcBAfh+Dvu9c1GThJwSSXTX5J7jtWolPKz1mAunuGsVtjVREsh0SeQuXW+FNZxO/3qQXfzVtiCjUS5JYf1EfaOji5YpS3wFiLovjlrmgZP3BCG4ShQvmS5ArjQgig==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', 'format', 1797624453026),
	('C371882201136463', '4a96a82c.9KVCS050ABmOPm+o4a8sPOSL+utAYoTafzqeUXeV95Pzhnkr0KeuxI6Cq2tHr+TUrn/fLnnJgADyYRsdeuqbj7kLrGearvFJrnMI4qiYTJY9JwAYrOKMmVPsb9i5wdK5hstryNV4RAZwdK8pFQUKkbuZEGbI8NsVvZqWUhtBXyRqG8d9ug==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', 'format', 1797624453236),
	('C377980965675510', '4a96a82c.AUnm5z2dX5Am4IRZg4hBA1wGPpPmxa9IyRpyWu1N7qze0CRS58cxGT3pknMQhL9GCqhijgMLxwbM+rJRPUqFloonZ3r4bEl4WugcRBlofdU7paA1awWbnsiPkhxKDlvDXK0yNmeJrPHc0OZ1io1UDMywBNogxk8Cydg+rIUbwv7ivOFXew==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', 'format', 1797624453666),
	('C988952599237656', '4a96a82c.CFA63XWojwoSwfuFMe2sMdzoHD38oSLIaVBHYfW9OqgNhaj9ozQW8869CPX/KPozUAZQCXxnbcUQtHFfV+W3l7vQ7cBqeUk0XLk2ahQrOFiwHkeX7iM2rc/j/drEGvje81MyEF2XCxC+nrTNXxL5bTBEmz603zYZ4U7ckbU1IF8GQEG3sQ==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', 'format', 1797624455213);
INSERT INTO events VALUES
	(1, 1797624448929, 'partner.added', NULL),
	(2, 1797624448962, 'partner.added', NULL),
	(3, 1797624448999, 'partner.added', NULL),
	(4, 1797624449040, 'partner.added', NULL),
	(5, 1797624449071, 'partner.added', NULL),
	(6, 1797624449110, 'partner.added', NULL),
	(7, 1797624449162, 'partner.added', NULL),
	(8, 1797624449216, 'partner.added', NULL),
	(9, 1797624449255, 'partner.added', NULL),
	(10, 1797624449286, 'partner.secrets_rotated', NULL),
	(11, 1797624449332, 'partner.changed', NULL),
	(12, 1797624450995, 'staff.added', NULL),
	(13, 1797624451143, 'staff.added', NULL),
	(14, 1797624451175, 'staff.enrolled', NULL),
	(15, 1797624451308, 'staff.added', NULL),
	(16, 1797624451340, 'staff.enrolled', NULL),
	(17, 1797624451447, 'user.registered', '328bf9e228150266b166bdb0324ce230'),
	(18, 1797624451447, 'user.registered', '328bfa07353432bad81cb1d05da66bd3'),
	(19, 1797624451762, 'user.registered', 'b45272136ed8a992175d98f5833b7530'),
	(20, 1797624451762, 'user.signed_in', 'b45272136ed8a992175d98f5833b7530'),
	(21, 1797624451852, 'user.registered', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(22, 1797624451852, 'user.signed_in', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(23, 1797624451888, 'user.activated', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(24, 1797624451910, 'user.profile_changed', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(25, 1797624451966, 'user.profile_changed', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(26, 1797624452063, 'user.registered', 'e6a49fd220d5cb309e5f1b48739a6656'),
	(27, 1797624452063, 'user.signed_in', 'e6a49fd220d5cb309e5f1b48739a6656'),
	(28, 1797624452090, 'user.identity_verified', 'e6a49fd220d5cb309e5f1b48739a6656'),
	(29, 1797624452190, 'user.registered', '8f61699e7da8730520130e3b490436ac'),
	(30, 1797624452190, 'user.signed_in', '8f61699e7da8730520130e3b490436ac'),
	(31, 1797624452220, 'user.closed', '8f61699e7da8730520130e3b490436ac'),
	(32, 1797624452319, 'user.registered', '27f234aec529cea790a06c8543027d16'),
	(33, 1797624452319, 'user.signed_in', '27f234aec529cea790a06c8543027d16'),
	(34, 1797624452352, 'user.activated', '27f234aec529cea790a06c8543027d16'),
	(35, 1797624452370, 'staff.viewed_user', '27f234aec529cea790a06c8543027d16'),
	(36, 1797624452383, 'user.standing_changed', '27f234aec529cea790a06c8543027d16'),
	(37, 1797624452393, 'staff.viewed_user', '27f234aec529cea790a06c8543027d16'),
	(38, 1797624452484, 'user.registered', '71d533a9c6a7764ee51b7ae278d14080'),
	(39, 1797624452484, 'user.signed_in', '71d533a9c6a7764ee51b7ae278d14080'),
	(40, 1797624452513, 'user.activated', '71d533a9c6a7764ee51b7ae278d14080'),
	(41, 1797624452525, 'staff.viewed_user', '71d533a9c6a7764ee51b7ae278d14080'),
	(42, 1797624452534, 'user.standing_changed', '71d533a9c6a7764ee51b7ae278d14080'),
	(43, 1797624452544, 'staff.viewed_user', '71d533a9c6a7764ee51b7ae278d14080'),
	(44, 1797624452621, 'user.registered', '1e4df136a430665f954761ee5cc72e85'),
	(45, 1797624452621, 'user.signed_in', '1e4df136a430665f954761ee5cc72e85'),
	(46, 1797624452644, 'user.activated', '1e4df136a430665f954761ee5cc72e85'),
	(47, 1797624452657, 'staff.viewed_user', '1e4df136a430665f954761ee5cc72e85'),
	(48, 1797624452665, 'user.standing_changed', '1e4df136a430665f954761ee5cc72e85'),
	(49, 1797624452673, 'staff.viewed_user', '1e4df136a430665f954761ee5cc72e85'),
	(50, 1797624452747, 'user.registered', 'e6685c1384c15f8479c2dcb41cf870a4'),
	(51, 1797624452747, 'user.signed_in', 'e6685c1384c15f8479c2dcb41cf870a4'),
	(52, 1797624452770, 'user.activated', 'e6685c1384c15f8479c2dcb41cf870a4'),
	(53, 1797624452781, 'staff.viewed_user', 'e6685c1384c15f8479c2dcb41cf870a4'),
	(54, 1797624452789, 'user.standing_changed', 'e6685c1384c15f8479c2dcb41cf870a4'),
	(55, 1797624452792, 'staff.viewed_user', 'e6685c1384c15f8479c2dcb41cf870a4'),
	(56, 1797624452800, 'user.registered', '6d4beb2821d215c867343bebf66a3b70'),
	(57, 1797624452800, 'user.linked', '6d4beb2821d215c867343bebf66a3b70'),
	(58, 1797624452811, 'user.registered', 'ec50c40d7d9d1756c5e4ecfa771032a7'),
	(59, 1797624452811, 'user.linked', 'ec50c40d7d9d1756c5e4ecfa771032a7'),
	(60, 1797624452825, 'user.signed_in', 'ec50c40d7d9d1756c5e4ecfa771032a7'),
	(61, 1797624452833, 'user.registered', 'aafeab216d8d86f72a57c07810c132e2'),
	(62, 1797624452906, 'user.registered', 'a61d5a796073c092b0d9f595c4cbc037'),
	(63, 1797624452906, 'user.subscriptions_changed', 'a61d5a796073c092b0d9f595c4cbc037'),
	(64, 1797624452906, 'user.hosted_user_created', 'a61d5a796073c092b0d9f595c4cbc037'),
	(65, 1797624452906, 'user.subscriptions_changed', 'a61d5a796073c092b0d9f595c4cbc037'),
	(66, 1797624452906, 'user.identity_stated', 'a61d5a796073c092b0d9f595c4cbc037'),
	(67, 1797624452922, 'user.registered', 'd9c0c63f367f6378312ed304e84ce816'),
	(68, 1797624452922, 'user.linked', 'd9c0c63f367f6378312ed304e84ce816'),
	(69, 1797624452932, 'user.identity_stated', 'd9c0c63f367f6378312ed304e84ce816'),
	(70, 1797624453006, 'user.contact_proven', 'd9c0c63f367f6378312ed304e84ce816'),
	(71, 1797624453006, 'user.signed_in', 'd9c0c63f367f6378312ed304e84ce816'),
	(72, 1797624453026, 'user.identity_verified', 'd9c0c63f367f6378312ed304e84ce816'),
	(73, 1797624453026, 'bank.account_opened', 'd9c0c63f367f6378312ed304e84ce816'),
	(74, 1797624453052, 'user.activated', 'd9c0c63f367f6378312ed304e84ce816'),
	(75, 1797624453061, 'bank.trade_password_set', 'd9c0c63f367f6378312ed304e84ce816'),
	(76, 1797624453089, 'bank.authorised', 'd9c0c63f367f6378312ed304e84ce816'),
	(77, 1797624453110, 'staff.viewed_user', 'd9c0c63f367f6378312ed304e84ce816'),
	(78, 1797624453118, 'bank.account_edited', 'd9c0c63f367f6378312ed304e84ce816'),
	(79, 1797624453122, 'staff.viewed_user', 'd9c0c63f367f6378312ed304e84ce816'),
	(80, 1797624453133, 'user.registered', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(81, 1797624453133, 'user.linked', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(82, 1797624453144, 'user.identity_stated', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(83, 1797624453214, 'user.contact_proven', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(84, 1797624453214, 'user.signed_in', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(85, 1797624453236, 'user.identity_verified', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(86, 1797624453236, 'bank.account_opened', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(87, 1797624453261, 'user.activated', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(88, 1797624453270, 'bank.trade_password_set', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(89, 1797624453298, 'bank.authorised', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(90, 1797624453326, 'user.closure_requested', 'b6d4e4e56cbcaacbeb1cbca10ab8c675'),
	(94, 1797624453427, 'user.contact_proven', 'fcc8add0214df06c896255dbb5c7d1a4'),
	(95, 1797624453427, 'user.signed_in', 'fcc8add0214df06c896255dbb5c7d1a4'),
	(96, 1797624453448, 'bank.declined', 'fcc8add0214df06c896255dbb5c7d1a4'),
	(97, 1797624453463, 'user.registered', '5376f7427bab7844de97894430fde2f2'),
	(98, 1797624453463, 'user.linked', '5376f7427bab7844de97894430fde2f2'),
	(100, 1797624453548, 'user.contact_proven', '5376f7427bab7844de97894430fde2f2'),
	(101, 1797624453548, 'user.signed_in', '5376f7427bab7844de97894430fde2f2'),
	(102, 1797624453561, 'user.registered', '20ad58b14583812748230c7a7cb0912e'),
	(103, 1797624453561, 'user.linked', '20ad58b14583812748230c7a7cb0912e'),
	(104, 1797624453571, 'user.identity_stated', '20ad58b14583812748230c7a7cb0912e'),
	(107, 1797624453666, 'user.identity_verified', '20ad58b14583812748230c7a7cb0912e'),
	(108, 1797624453666, 'bank.account_opened', '20ad58b14583812748230c7a7cb0912e'),
	(113, 1797624454110, 'user.registered', '93a79ac5b8b1e430cab6091d8090378e'),
	(114, 1797624454110, 'user.signed_in', '93a79ac5b8b1e430cab6091d8090378e'),
	(129, 1797624454980, 'user.registered', 'def305ed5418381868c52f700d178e23'),
	(130, 1797624454980, 'user.signed_in', 'def305ed5418381868c52f700d178e23'),
	(131, 1797624455012, 'user.password_locked', 'def305ed5418381868c52f700d178e23'),
	(138, 1797624455126, 'user.identity_stated', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(145, 1797624455270, 'bank.authorised', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(151, 1797624455387, 'user.registered', 'daaaf1792fc329805371ffe9dfcc596d'),
	(152, 1797624455387, 'user.linked', 'daaaf1792fc329805371ffe9dfcc596d'),
	(91, 1797624453337, 'user.registered', 'fcc8add0214df06c896255dbb5c7d1a4'),
	(92, 1797624453337, 'user.linked', 'fcc8add0214df06c896255dbb5c7d1a4'),
	(93, 1797624453347, 'user.identity_stated', 'fcc8add0214df06c896255dbb5c7d1a4'),
	(99, 1797624453474, 'user.identity_stated', '5376f7427bab7844de97894430fde2f2'),
	(105, 1797624453646, 'user.contact_proven', '20ad58b14583812748230c7a7cb0912e'),
	(106, 1797624453646, 'user.signed_in', '20ad58b14583812748230c7a7cb0912e'),
	(109, 1797624453822, 'user.registered', 'fc42ccf777b0f13dd7e5f1cc5a02e789'),
	(110, 1797624453822, 'user.signed_in', 'fc42ccf777b0f13dd7e5f1cc5a02e789'),
	(111, 1797624453968, 'user.registered', 'd0b6a99a311135a33c0b8330e00b840d'),
	(112, 1797624453968, 'user.signed_in', 'd0b6a99a311135a33c0b8330e00b840d'),
	(116, 1797624454133, 'user.reset_sent', '93a79ac5b8b1e430cab6091d8090378e'),
	(121, 1797624454424, 'user.registered', '2353b749e1249f3f7573b7cd0a9041f9'),
	(122, 1797624454424, 'user.signed_in', '2353b749e1249f3f7573b7cd0a9041f9'),
	(124, 1797624454598, 'user.registered', '7fad9a22088822cce1c6c4e12b933469'),
	(125, 1797624454598, 'user.signed_in', '7fad9a22088822cce1c6c4e12b933469'),
	(126, 1797624454683, 'user.registered', 'ab1cd8120a5a5f2910244d766b232569'),
	(127, 1797624454683, 'user.linked', 'ab1cd8120a5a5f2910244d766b232569'),
	(128, 1797624454695, 'user.signed_in', 'ab1cd8120a5a5f2910244d766b232569'),
	(132, 1797624455018, 'user.signed_in', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(133, 1797624455022, 'user.signed_in', '89e2eadb456916ac23ae24ce09ecfbf8'),
	(134, 1797624455088, 'user.registered', '07b7fdfa53154500c87f255e03378b4d'),
	(135, 1797624455088, 'user.signed_in', '07b7fdfa53154500c87f255e03378b4d'),
	(136, 1797624455116, 'user.registered', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(137, 1797624455116, 'user.linked', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(139, 1797624455195, 'user.contact_proven', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(140, 1797624455195, 'user.signed_in', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(141, 1797624455213, 'user.identity_verified', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(142, 1797624455213, 'bank.account_opened', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(143, 1797624455236, 'user.activated', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(144, 1797624455244, 'bank.trade_password_set', '0fcc7f58ddb5654ac0ce9dc3fb25ee83'),
	(148, 1797624455368, 'user.signed_out', '55364cc44f487f6f9e35b8b40643f63c'),
	(149, 1797624455375, 'user.registered', 'e4a7a4494189371ca663105ff906b3b4'),
	(150, 1797624455375, 'user.linked', 'e4a7a4494189371ca663105ff906b3b4'),
	(154, 1797624455469, 'user.contact_proven', 'daaaf1792fc329805371ffe9dfcc596d'),
	(155, 1797624455469, 'user.signed_in', 'daaaf1792fc329805371ffe9dfcc596d'),
	(115, 1797624454127, 'staff.viewed_user', '93a79ac5b8b1e430cab6091d8090378e'),
	(117, 1797624454142, 'staff.viewed_user', '93a79ac5b8b1e430cab6091d8090378e'),
	(118, 1797624454262, 'user.registered', '4de49223fd46f4375965dcf9e6706611'),
	(119, 1797624454262, 'user.signed_in', '4de49223fd46f4375965dcf9e6706611'),
	(120, 1797624454286, 'user.profile_changed', '4de49223fd46f4375965dcf9e6706611'),
	(123, 1797624454451, 'user.activated', '2353b749e1249f3f7573b7cd0a9041f9'),
	(146, 1797624455349, 'user.registered', '55364cc44f487f6f9e35b8b40643f63c'),
	(147, 1797624455349, 'user.signed_in', '55364cc44f487f6f9e35b8b40643f63c'),
	(153, 1797624455397, 'user.identity_stated', 'daaaf1792fc329805371ffe9dfcc596d');
INSERT INTO flows VALUES
	('e63d7262991f52598f6b2ca61ecdfa07e7e2527d', 'shop', 'authorised', 'd9c0c63f367f6378312ed304e84ce816', '', 'http://shop.test/app/notify', 'http://shop.test/app/back', 'finished', 1797626252932),
	('2f301195d610b44de0f28a60adbb7959b5a8146a', 'shop', 'closure_requested', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', '', 'http://shop.test/app/notify', 'http://shop.test/app/back', 'finished', 1797626253144),
	('8ce65bfdd5d2c3681d7bd78cef19d018803d3815', 'shop', 'declined', 'fcc8add0214df06c896255dbb5c7d1a4', '4a96a82c.77SYog0vvAaojabTbwMc+kUdf6P21WkczjfugcB1TAAR0Kq5/yFpQAAXli5gMDUgt8+92dn98tfUHr9SZWhbV3u+BoTiBJ7nyrMxkbZfM5dbBCeDyWwyVjj1aa0pmfGxSdxhaHilVUPEC5+TlN1AWH3s9Fr1711CB7MsPcfprsbH77vDgA==', 'http://shop.test/app/notify', 'http://shop.test/app/back', 'open', 1797626253347),
	('7fb6ad5149c3534133514f037716183c7ccb9f94', 'shop', 'flow_begun', '5376f7427bab7844de97894430fde2f2', '4a96a82c.BdJr71APzGeqm++OtuNqNK4JxCBm06N1W8mWNbMXJki7EyZwcmTJTc/K+CZsUK5VFF5KlbuSvlGfMK/0BP2MSOsZNxIxpRqxcA4A2dRYHqdVYWzPZZA7PHjgqfQr9DTaKAP+3EaEikXhIkbSA6WRrdabutWB6VgzlHErzf/+VwlF4j8+yA==', 'http://shop.test/app/notify', 'http://shop.test/app/back', 'open', 1797626253474),
	('5277dbb0296dbac5a28af6262e08bf2a3409bd46', 'shop', 'half_done', '20ad58b14583812748230c7a7cb0912e', '4a96a82c.WpxgFbN4vQnzStFCn5aj9yt8Xk4Bbwza/iQj/zCIHfggIt1HSApAY4TKTdveSoCAfs7obl9KR3YodnpoHayfAHpxM38iYb+RqzjTH8Mom6+yqLrX1lWjaH7WiyoIlb+stl5rdHZVOnbbB4dzJbIBj4NQ1+LDHoqlFL5/ycLTVVPnxJKSAA==', 'http://shop.test/app/notify', 'http://shop.test/app/back', 'open', 1797626253571),
	('c9da855a4fae24046bf7f8d4b5cd526d5213f109', 'late', 'unannounced', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', '', 'http://late.test/app/notify', 'http://late.test/app/back', 'finished', 1797626255126),
	('46c333e80f14d460d8f7ab3076210fed79296f93', 'shop', 'bank_pending', 'daaaf1792fc329805371ffe9dfcc596d', '4a96a82c.6oRTl2atFmtMlzyA0fE6LtMcbn8lj14fkrXyeo0GETCLGeAPaQ5EB0RTdk6NVKoLsLVcgILXtWH9EBVYL3WtwlmefoKSJp7dQlEyBoqpi5urr/4vCUzapnCWLyWefMF/gyA9n5M4BLw9sjj1y20NFLNrVhWWL6lsVFYJz5e8qVdlKY0ZGA==', 'http://shop.test/app/notify', 'http://shop.test/app/back', 'open', 1797626255397);
INSERT INTO hosted_users VALUES
	('73523600950', 'a61d5a796073c092b0d9f595c4cbc037', 'cp', false, false, 1797624452906);
INSERT INTO identifiers VALUES
	('mobile', '+8619900000101', '328bf9e228150266b166bdb0324ce230', NULL, '0101', true, 1797624451447),
	('mobile', '+8619900000102', '328bfa07353432bad81cb1d05da66bd3', NULL, '0102', true, 1797624451447),
	('mobile', '+8619900000103', 'b45272136ed8a992175d98f5833b7530', NULL, '0103', true, 1797624451762),
	('mobile', '+8619900000104', '89e2eadb456916ac23ae24ce09ecfbf8', NULL, '0104', true, 1797624451852),
	('mobile', '+8619900000105', 'e6a49fd220d5cb309e5f1b48739a6656', NULL, '0105', true, 1797624452063),
	('document', 'cc6cb0080818c4b5c08393cba2264d897a2e3002', 'e6a49fd220d5cb309e5f1b48739a6656', NULL, NULL, true, 1797624452090),
	('mobile', '+8619900000107', '27f234aec529cea790a06c8543027d16', NULL, '0107', true, 1797624452319),
	('mobile', '+8619900000108', '71d533a9c6a7764ee51b7ae278d14080', NULL, '0108', true, 1797624452484),
	('mobile', '+8619900000109', '1e4df136a430665f954761ee5cc72e85', NULL, '0109', true, 1797624452621),
	('mobile', '+8619900000110', 'e6685c1384c15f8479c2dcb41cf870a4', NULL, '0110', true, 1797624452747),
	('mobile', '+8619900000111', '6d4beb2821d215c867343bebf66a3b70', NULL, '0111', false, 1797624452800),
	('mobile', '+8619900000112', 'ec50c40d7d9d1756c5e4ecfa771032a7', NULL, '0112', false, 1797624452811),
	('login_name', 'tester', 'aafeab216d8d86f72a57c07810c132e2', 'Tester', NULL, true, 1797624452833),
	('mobile', '+8619900000113', 'aafeab216d8d86f72a57c07810c132e2', NULL, '0113', true, 1797624452833),
	('mobile', '+8619900000114', 'a61d5a796073c092b0d9f595c4cbc037', NULL, '0114', true, 1797624452906),
	('mobile', '+8619900000115', 'd9c0c63f367f6378312ed304e84ce816', NULL, '0115', true, 1797624452922),
	('document', '72dc64e0b2975cf4323eaf9359ade2f90ee9d24d', 'd9c0c63f367f6378312ed304e84ce816', NULL, NULL, true, 1797624453026),
	('mobile', '+8619900000116', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '0116', true, 1797624453133),
	('document', 'ea003aa57d1b7e5f1447c11b8d01b1bd4a9efd37', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, NULL, true, 1797624453236),
	('mobile', '+8619900000117', 'fcc8add0214df06c896255dbb5c7d1a4', NULL, '0117', true, 1797624453337),
	('mobile', '+8619900000118', '5376f7427bab7844de97894430fde2f2', NULL, '0118', true, 1797624453463),
	('mobile', '+8619900000119', '20ad58b14583812748230c7a7cb0912e', NULL, '0119', true, 1797624453561),
	('document', '508b71da1bff134b5712bd7581288df2eeefa08a', '20ad58b14583812748230c7a7cb0912e', NULL, NULL, true, 1797624453666),
	('mobile', '+8619900000121', 'fc42ccf777b0f13dd7e5f1cc5a02e789', NULL, '0121', true, 1797624453822),
	('mobile', '+8619900000122', 'd0b6a99a311135a33c0b8330e00b840d', NULL, '0122', true, 1797624453968),
	('mobile', '+8619900000123', '93a79ac5b8b1e430cab6091d8090378e', NULL, '0123', true, 1797624454110),
	('mobile', '+8619900000124', '4de49223fd46f4375965dcf9e6706611', NULL, '0124', true, 1797624454262),
	('mobile', '+8619900000125', '2353b749e1249f3f7573b7cd0a9041f9', NULL, '0125', true, 1797624454424),
	('mobile', '+8619900000126', '7fad9a22088822cce1c6c4e12b933469', NULL, '0126', true, 1797624454598),
	('mobile', '+8619900000128', 'ab1cd8120a5a5f2910244d766b232569', NULL, '0128', false, 1797624454683),
	('mobile', '+8619900000131', 'def305ed5418381868c52f700d178e23', NULL, '0131', true, 1797624454980),
	('mobile', '+8619900000132', '07b7fdfa53154500c87f255e03378b4d', NULL, '0132', true, 1797624455088),
	('mobile', '+8619900000134', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, '0134', true, 1797624455116),
	('document', 'ac4a7983ccaf07b250952451a503cd07c186a368', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, NULL, true, 1797624455213),
	('mobile', '+8619900000135', '55364cc44f487f6f9e35b8b40643f63c', NULL, '0135', true, 1797624455349),
	('mobile', '+8619900000133', 'e4a7a4494189371ca663105ff906b3b4', NULL, '0133', false, 1797624455375),
	('mobile', '+8619900000136', 'daaaf1792fc329805371ffe9dfcc596d', NULL, '0136', true, 1797624455387);
INSERT INTO installation VALUES
	(1, '4a96a82c');
INSERT INTO lockouts VALUES
	('def305ed5418381868c52f700d178e23', 'login', 5, 1797626255012);
INSERT INTO outbox VALUES
	(1, 'msg_Z9a8tYi6Y37GqH6WV9NtGJaa', 'sms', 'sms codes', NULL, NULL, '+8619900000103', 'register_code', NULL, 'sent', 1, NULL, 1797624451687, 1797624481699, 1797625051687),
	(2, 'msg_Ko5o93EDAii05RRipZrjMeD7', 'sms', 'sms notices', 'b45272136ed8a992175d98f5833b7530', NULL, '+8619900000103', 'registered', NULL, 'sent', 1, NULL, 1797624451762, 1797624481774, NULL),
	(3, 'msg_RTm4uJzhyc1rMeAkXJ1Q7hCG', 'sms', 'sms codes', NULL, NULL, '+8619900000104', 'register_code', NULL, 'sent', 1, NULL, 1797624451790, 1797624481797, 1797625051790),
	(4, 'msg_b4Pz9aqYShsQnKLI8nK263xZ', 'sms', 'sms notices', '89e2eadb456916ac23ae24ce09ecfbf8', NULL, '+8619900000104', 'registered', NULL, 'sent', 1, NULL, 1797624451852, 1797624481861, NULL),
	(5, 'msg_3ANcO40DTTXulwCUufFlx958', 'sms', 'sms notices', '89e2eadb456916ac23ae24ce09ecfbf8', NULL, '+8619900000104', 'activated', NULL, 'sent', 1, NULL, 1797624451888, 1797624481896, NULL),
	(6, 'msg_budPHYH2KKwL5plRiYxeFoFf', 'sms', 'sms codes', NULL, NULL, '+8619900000105', 'register_code', NULL, 'sent', 1, NULL, 1797624451980, 1797624481988, 1797625051980),
	(7, 'msg_nCzDHoODOTfdXfDsDoCOhgAl', 'sms', 'sms notices', 'e6a49fd220d5cb309e5f1b48739a6656', NULL, '+8619900000105', 'registered', NULL, 'sent', 1, NULL, 1797624452063, 1797624482070, NULL),
	(8, 'msg_T4EhOIfXeClF4peh7r5OXqQ5', 'sms', 'sms notices', 'e6a49fd220d5cb309e5f1b48739a6656', NULL, '+8619900000105', 'identity_verified', NULL, 'sent', 1, NULL, 1797624452090, 1797624482098, NULL),
	(9, 'msg_qFwXVvLMoK4XW0DqqRJEZXrD', 'sms', 'sms codes', NULL, NULL, '+8619900000106', 'register_code', NULL, 'sent', 1, NULL, 1797624452116, 1797624482121, 1797625052116),
	(12, 'msg_sE9fvM1NmKF5vLRz6sk52X6K', 'sms', 'sms codes', NULL, NULL, '+8619900000107', 'register_code', NULL, 'sent', 1, NULL, 1797624452246, 1797624482253, 1797625052246),
	(13, 'msg_x7bSnvrFvVGaxjPrEi7vdEzd', 'sms', 'sms notices', '27f234aec529cea790a06c8543027d16', NULL, '+8619900000107', 'registered', NULL, 'sent', 1, NULL, 1797624452319, 1797624482341, NULL),
	(14, 'msg_hv1GySMfMbAAzw3lpoT8ICxJ', 'sms', 'sms notices', '27f234aec529cea790a06c8543027d16', NULL, '+8619900000107', 'activated', NULL, 'sent', 1, NULL, 1797624452352, 1797624482358, NULL),
	(15, 'msg_q9HYJ5Xc5a7PPO6JDBIhahAC', 'sms', 'sms notices', '27f234aec529cea790a06c8543027d16', NULL, '+8619900000107', 'suspended', NULL, 'sent', 1, NULL, 1797624452383, 1797624482393, NULL),
	(16, 'msg_VaG7RKdU1fmFlpIzH8SHKQ9x', 'sms', 'sms codes', NULL, NULL, '+8619900000108', 'register_code', NULL, 'sent', 1, NULL, 1797624452420, 1797624482426, 1797625052420),
	(17, 'msg_tJAU8XHXh88PocPKGtV6HVKm', 'sms', 'sms notices', '71d533a9c6a7764ee51b7ae278d14080', NULL, '+8619900000108', 'registered', NULL, 'sent', 1, NULL, 1797624452484, 1797624482492, NULL),
	(18, 'msg_v3XIPFPNWn0stXueO4oexWNs', 'sms', 'sms notices', '71d533a9c6a7764ee51b7ae278d14080', NULL, '+8619900000108', 'activated', NULL, 'sent', 1, NULL, 1797624452513, 1797624482518, NULL),
	(19, 'msg_5WAganawrVy0QcDTS7bO4m3h', 'sms', 'sms notices', '71d533a9c6a7764ee51b7ae278d14080', NULL, '+8619900000108', 'suspended', NULL, 'sent', 1, NULL, 1797624452534, 1797624482540, NULL),
	(20, 'msg_Zx0ZSzb5x7CQTqiweZCpdGGe', 'sms', 'sms codes', NULL, NULL, '+8619900000109', 'register_code', NULL, 'sent', 1, NULL, 1797624452557, 1797624482564, 1797625052557),
	(21, 'msg_SiSlYGarzjYSGRAk941nnXRf', 'sms', 'sms notices', '1e4df136a430665f954761ee5cc72e85', NULL, '+8619900000109', 'registered', NULL, 'sent', 1, NULL, 1797624452621, 1797624482628, NULL),
	(22, 'msg_ca0UjsSJLIc2y9PjPja5IkBo', 'sms', 'sms notices', '1e4df136a430665f954761ee5cc72e85', NULL, '+8619900000109', 'activated', NULL, 'sent', 1, NULL, 1797624452644, 1797624482650, NULL),
	(23, 'msg_KmsnzyYauGrXYRV5PjgtaVId', 'sms', 'sms notices', '1e4df136a430665f954761ee5cc72e85', NULL, '+8619900000109', 'suspended', NULL, 'sent', 1, NULL, 1797624452665, 1797624482671, NULL),
	(24, 'msg_6kuOm2lqpc3JRJ3fpg0aMWRj', 'sms', 'sms codes', NULL, NULL, '+8619900000110', 'register_code', NULL, 'sent', 1, NULL, 1797624452687, 1797624482693, 1797625052687),
	(25, 'msg_lq5NbGeZ78Fcbcw8AONRJcsv', 'sms', 'sms notices', 'e6685c1384c15f8479c2dcb41cf870a4', NULL, '+8619900000110', 'registered', NULL, 'sent', 1, NULL, 1797624452747, 1797624482754, NULL),
	(26, 'msg_RmprFpZkHTwiz2MqRCqxhrSJ', 'sms', 'sms notices', 'e6685c1384c15f8479c2dcb41cf870a4', NULL, '+8619900000110', 'activated', NULL, 'sent', 1, NULL, 1797624452770, 1797624482774, NULL),
	(27, 'msg_qhxb3sMIsZPyL88NaGCPqef9', 'sms', 'sms notices', '6d4beb2821d215c867343bebf66a3b70', NULL, '+8619900000111', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624452800, 1797624482806, NULL),
	(28, 'msg_MLQjvhXeZeq7GvLY4P7FnAG1', 'sms', 'sms notices', 'ec50c40d7d9d1756c5e4ecfa771032a7', NULL, '+8619900000112', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624452811, 1797624482817, NULL),
	(29, 'msg_34nojcgiLL8cfZRcmGqGjvli', 'sms', 'sms codes', NULL, NULL, '+8619900000114', 'verify_code', NULL, 'sent', 1, NULL, 1797624452841, 1797624482848, 1797625052841),
	(30, 'msg_9ov7i4Bvp32KoiMcVszZVQ0Y', 'sms', 'sms notices', 'a61d5a796073c092b0d9f595c4cbc037', NULL, '+8619900000114', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624452906, 1797624482919, NULL),
	(31, 'msg_YIYASaN6fk0j3eWkwFg4x3be', 'sms', 'sms notices', 'd9c0c63f367f6378312ed304e84ce816', NULL, '+8619900000115', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624452922, 1797624482928, NULL),
	(32, 'msg_3WEE7zFj91EF4erPNGfWhNwy', 'sms', 'sms codes', 'd9c0c63f367f6378312ed304e84ce816', NULL, '+8619900000115', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624452943, 1797624482951, 1797625052943),
	(33, 'msg_78Ol7rkAKC7TeXq0KT6g080k', 'sms', 'sms notices', 'd9c0c63f367f6378312ed304e84ce816', NULL, '+8619900000115', 'account_opened', NULL, 'sent', 1, NULL, 1797624453026, 1797624483033, NULL),
	(34, 'msg_p3PcsumJDBSneTs74R7RjWYM', 'sms', 'sms notices', 'd9c0c63f367f6378312ed304e84ce816', NULL, '+8619900000115', 'activated', NULL, 'sent', 1, NULL, 1797624453052, 1797624483060, NULL),
	(35, 'msg_jf72lGzgNwxiVimPIAHJFATy', 'sms', 'sms notices', 'd9c0c63f367f6378312ed304e84ce816', NULL, '+8619900000115', 'authorised', NULL, 'sent', 1, NULL, 1797624453089, 1797624483097, NULL),
	(36, 'msg_dR7JNARL6pvqEslqd5APbWLB', 'webhook', 'partner shop', 'd9c0c63f367f6378312ed304e84ce816', 'shop', 'http://shop.test/app/notify', 'opening_status', NULL, 'sent', 1, NULL, 1797624453089, 1797624483096, NULL),
	(37, 'msg_plorXe1aMy9PmIlYuTl75NYW', 'sms', 'sms notices', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '+8619900000116', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624453133, 1797624483139, NULL),
	(38, 'msg_t3sY3NZd3aFfSSQAwh8t79UT', 'sms', 'sms codes', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '+8619900000116', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624453153, 1797624483161, 1797625053153),
	(39, 'msg_lfoBLoz0HxgLC6FW1B0jsIQm', 'sms', 'sms notices', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '+8619900000116', 'account_opened', NULL, 'sent', 1, NULL, 1797624453236, 1797624483242, NULL),
	(40, 'msg_omqRqDRon8p1EROLiI3FsBKp', 'sms', 'sms notices', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '+8619900000116', 'activated', NULL, 'sent', 1, NULL, 1797624453261, 1797624483270, NULL),
	(41, 'msg_9uHg6zp8iwUhjeUGxdLlg7eH', 'sms', 'sms notices', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '+8619900000116', 'authorised', NULL, 'sent', 1, NULL, 1797624453298, 1797624483307, NULL),
	(43, 'msg_YmPISDMpwDyUQGYqXokXd6as', 'sms', 'sms notices', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, '+8619900000116', 'closure_requested', NULL, 'sent', 1, NULL, 1797624453326, 1797624483331, NULL),
	(44, 'msg_YQ4ityQvvYVeNkvEj6HLYSsg', 'sms', 'sms notices', 'fcc8add0214df06c896255dbb5c7d1a4', NULL, '+8619900000117', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624453337, 1797624483343, NULL),
	(42, 'msg_MO1MPaJXbmuiqcEO0QtAnrjp', 'webhook', 'partner shop', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', 'shop', 'http://shop.test/app/notify', 'opening_status', NULL, 'sent', 1, NULL, 1797624453298, 1797624483305, NULL),
	(61, 'msg_IEPTdyUr1NWG1nVOdKWSbTjx', 'sms', 'sms codes', NULL, NULL, '+8619900000124', 'register_code', NULL, 'sent', 1, NULL, 1797624454200, 1797624484206, 1797625054200),
	(62, 'msg_ux8bA8mft1t72lbZ6WQq9ivz', 'sms', 'sms notices', '4de49223fd46f4375965dcf9e6706611', NULL, '+8619900000124', 'registered', NULL, 'sent', 1, NULL, 1797624454262, 1797624484270, NULL),
	(63, 'msg_ZobLbFW0sN5JUllip0TvoGCj', 'email', 'email codes', '4de49223fd46f4375965dcf9e6706611', NULL, 'test@example.com', 'verify_code', NULL, 'sent', 1, NULL, 1797624454286, 1797624484292, 1797625054286),
	(64, 'msg_UZRLDBMh3AqOEgu19MPChukm', 'sms', 'sms codes', NULL, NULL, '+8619900000125', 'register_code', NULL, 'sent', 1, NULL, 1797624454356, 1797624484362, 1797625054356),
	(66, 'msg_74GVAybMkPgABF291WY5ECVd', 'sms', 'sms notices', '2353b749e1249f3f7573b7cd0a9041f9', NULL, '+8619900000125', 'activated', NULL, 'sent', 1, NULL, 1797624454451, 1797624484456, NULL),
	(68, 'msg_L7srJKz0FwNAE4MaV617DsHu', 'sms', 'sms codes', NULL, NULL, '+8619900000126', 'register_code', NULL, 'sent', 1, NULL, 1797624454535, 1797624484541, 1797625054535),
	(86, 'msg_fygHoZBZWJ8rg68zYGxVCOcU', 'sms', 'sms notices', '55364cc44f487f6f9e35b8b40643f63c', NULL, '+8619900000135', 'registered', NULL, 'sent', 1, NULL, 1797624455349, 1797624485356, NULL),
	(90, 'msg_jtDVxEdpEN8UtP5nh4yTxtS4', 'sms', 'sms codes', 'daaaf1792fc329805371ffe9dfcc596d', NULL, '+8619900000136', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624455405, 1797624485412, 1797625055405),
	(45, 'msg_kWHv4543Tns13eFV7IpiG4YI', 'sms', 'sms codes', 'fcc8add0214df06c896255dbb5c7d1a4', NULL, '+8619900000117', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624453357, 1797624483366, 1797625053357),
	(46, 'msg_wZoNoo87GHjx3Aw17jgwdVbu', 'sms', 'sms notices', '5376f7427bab7844de97894430fde2f2', NULL, '+8619900000118', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624453463, 1797624483471, NULL),
	(47, 'msg_pNKRbDkd3dA4ADxrm6ngGfIz', 'sms', 'sms codes', '5376f7427bab7844de97894430fde2f2', NULL, '+8619900000118', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624453483, 1797624483491, 1797625053483),
	(53, 'msg_mqB2zLfqs9skergRcIshTDzh', 'sms', 'sms notices', 'fc42ccf777b0f13dd7e5f1cc5a02e789', NULL, '+8619900000121', 'registered', NULL, 'sent', 1, NULL, 1797624453822, 1797624483829, NULL),
	(54, 'msg_DLD480P3hTVyDM1MY8xkQKf5', 'sms', 'sms codes', 'fc42ccf777b0f13dd7e5f1cc5a02e789', NULL, '+8619900000121', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624453842, 1797624483847, 1797625053842),
	(56, 'msg_u02PUZogRTSBFA40Gx6JmWRY', 'sms', 'sms notices', 'd0b6a99a311135a33c0b8330e00b840d', NULL, '+8619900000122', 'registered', NULL, 'sent', 1, NULL, 1797624453968, 1797624483976, NULL),
	(60, 'msg_N6gYM3mbMfhK43tp4oFV3ubS', 'sms', 'sms codes', '93a79ac5b8b1e430cab6091d8090378e', NULL, '+8619900000123', 'reset_link', NULL, 'sent', 1, NULL, 1797624454133, 1797624484140, 1797625054133),
	(65, 'msg_CNtbVJlzwhv7VsekprKONfKj', 'sms', 'sms notices', '2353b749e1249f3f7573b7cd0a9041f9', NULL, '+8619900000125', 'registered', NULL, 'sent', 1, NULL, 1797624454424, 1797624484433, NULL),
	(67, 'msg_6l0hUxKJIJo2g0NZJY81stxH', 'sms', 'sms codes', '2353b749e1249f3f7573b7cd0a9041f9', NULL, '+8619900000125', 'pay_password_code', NULL, 'sent', 1, NULL, 1797624454469, 1797624484476, 1797625054469),
	(69, 'msg_vSgfc7F1riNsfa25niAi037J', 'sms', 'sms notices', '7fad9a22088822cce1c6c4e12b933469', NULL, '+8619900000126', 'registered', NULL, 'sent', 1, NULL, 1797624454598, 1797624484604, NULL),
	(70, 'msg_7dh27f2JSEiMXhH37ztNmnON', 'sms', 'sms codes', '7fad9a22088822cce1c6c4e12b933469', NULL, '+8619900000126', 'change_contact_code', NULL, 'sent', 1, NULL, 1797624454620, 1797624484627, 1797625054620),
	(71, 'msg_gV2MnI3tHXzboD04B5u2oGxC', 'sms', 'sms notices', 'ab1cd8120a5a5f2910244d766b232569', NULL, '+8619900000128', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624454683, 1797624484689, NULL),
	(72, 'msg_yiVIE9AHF7lvyLjsf7rT4mkT', 'sms', 'sms codes', 'ab1cd8120a5a5f2910244d766b232569', NULL, '+8619900000128', 'verify_code', NULL, 'sent', 1, NULL, 1797624454703, 1797624484710, 1797625054703),
	(73, 'msg_i41ntTeLw6n135G1g7je4QRH', 'sms', 'sms codes', NULL, NULL, '+8619900000129', 'verify_code', NULL, 'sent', 1, NULL, 1797624454763, 1797624484769, 1797625054763),
	(74, 'msg_qoYtUSU4DrLIHWQTWNF7pY96', 'sms', 'sms codes', NULL, NULL, '+8619900000130', 'verify_code', NULL, 'sent', 1, NULL, 1797624454835, 1797624484845, 1797625054835),
	(75, 'msg_qoBgZv2PEY6fAshplIrTUwBS', 'sms', 'sms codes', NULL, NULL, '+8619900000131', 'register_code', NULL, 'sent', 1, NULL, 1797624454901, 1797624484908, 1797625054901),
	(77, 'msg_49B5cqZ50DXllAWQCyvWDmHv', 'sms', 'sms codes', NULL, NULL, '+8619900000132', 'register_code', NULL, 'sent', 1, NULL, 1797624455030, 1797624485036, 1797625055030),
	(78, 'msg_ySQKwbrbDhj7Ib3Wys8i0ClX', 'sms', 'sms notices', '07b7fdfa53154500c87f255e03378b4d', NULL, '+8619900000132', 'registered', NULL, 'sent', 1, NULL, 1797624455088, 1797624485094, NULL),
	(79, 'msg_4noTC3bdyVLUKbSq6gFmCVNm', 'sms', 'sms notices', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, '+8619900000134', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624455116, 1797624485122, NULL),
	(81, 'msg_IVvUQGlLx1f8Bjd44tiGJ4LR', 'sms', 'sms notices', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, '+8619900000134', 'account_opened', NULL, 'sent', 1, NULL, 1797624455213, 1797624485218, NULL),
	(82, 'msg_VLbJvOdAbfTxYgrwV38uTf0Z', 'sms', 'sms notices', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, '+8619900000134', 'activated', NULL, 'sent', 1, NULL, 1797624455236, 1797624485243, NULL),
	(85, 'msg_tjg55h30dPJZo5PRvi96tMkI', 'sms', 'sms codes', NULL, NULL, '+8619900000135', 'register_code', NULL, 'sent', 1, NULL, 1797624455291, 1797624485297, 1797625055291),
	(87, 'msg_rL4ztyOJb9wwNSoANsGQaVN2', 'logout', 'partner forum', '55364cc44f487f6f9e35b8b40643f63c', 'forum', 'http://forum.test/app', 'logout', '4a96a82c.zYXupg9eeF/iQ1Z3KGLONzyoKnyEA0fHbdFVY4tPIstw3UC5LXPUHu29ssm5kaInxevPzSiLb0LJCy6oW5upche/mOKAkQOVff00jb/uqCUAU1r3LbSjMcPopJM95t+h1e9qe8JNyH+f21AlfeFSKdNxI8zB25RAMT6HajdNydmuiZfAe9vgnkizhi7GW2o3olJGLwXGgHWL7pIbCGFhszZRd0BolRO34sg8SuaGh5oc2B6aVEdDyiTduYlPNHRp7UrkTxAbVMFtjeqDASfzl5cewbNJL9vs8iPOinC5PRxLMyvT/wAcBuChTTtA3IJlyaTFmmgeoAYx86/r3DjpSvGlTw/3a4ZTLEalKJRv2F2Q1Tweb+rJXlS0oPvNZRvc0zqLZ0H75C2BkzYdx98RREWx4eeE4meKrYoOIDSkkUV/Xq5qHNJC4V/ru37pDvau6c6LZqCye4IM5TUGvUgqWOI4Jq434QNdm+U7kyUDmmoRkBS/dkF1d1np04KCDJKi8cWiYmhCrVNRkFqaoik=', 'queued', 1, 'HTTP 503', 1797624455368, 1797624460810, NULL),
	(88, 'msg_CO8eQjIqgpoxOVsey0Pz3x1j', 'sms', 'sms notices', 'e4a7a4494189371ca663105ff906b3b4', NULL, '+8619900000133', 'registered_by_partner', '4a96a82c.S1ciqXON6Uo55sJK6xqNqOXlWsN1hh6IVJNllYTIhMJGUuLyxRWh3MH1rTQwAWmr6PZKCpFJAMuUu7JvuyxBNd3RWzeWwxHQZXpTfiWTgeN5WOBj4OL1lOp9HOG5ubX2YZIL54dF+pBaF9cI1KZiWdb8KaJ7Y8hLmn9UlT0KXstexBtEmTTg', 'queued', 1, 'HTTP 503', 1797624455375, 1797624460442, NULL),
	(48, 'msg_eav5SV1UrZs7Jyyw8wGNOMFw', 'sms', 'sms notices', '20ad58b14583812748230c7a7cb0912e', NULL, '+8619900000119', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624453561, 1797624483568, NULL),
	(49, 'msg_tLJUmIwJovUb58QCi2SisTkH', 'sms', 'sms codes', '20ad58b14583812748230c7a7cb0912e', NULL, '+8619900000119', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624453581, 1797624483588, 1797625053581),
	(50, 'msg_uwAPW5etmX68T0PAw48D3z0X', 'sms', 'sms notices', '20ad58b14583812748230c7a7cb0912e', NULL, '+8619900000119', 'account_opened', NULL, 'sent', 1, NULL, 1797624453666, 1797624483672, NULL),
	(51, 'msg_GNznhPq4WLBp4BairRoEzuYS', 'sms', 'sms codes', NULL, NULL, '+8619900000120', 'register_code', NULL, 'sent', 1, NULL, 1797624453691, 1797624483697, 1797625053691),
	(52, 'msg_OtTdFbOz5SMv5xzYf9mk4Vjh', 'sms', 'sms codes', NULL, NULL, '+8619900000121', 'register_code', NULL, 'sent', 1, NULL, 1797624453759, 1797624483765, 1797625053759),
	(55, 'msg_7YYPbjmlru8mB3RFJb7Wu73v', 'sms', 'sms codes', NULL, NULL, '+8619900000122', 'register_code', NULL, 'sent', 1, NULL, 1797624453904, 1797624483910, 1797625053904),
	(57, 'msg_UsNwBYJMbiLwy0UyYPwgaz9f', 'sms', 'sms codes', 'd0b6a99a311135a33c0b8330e00b840d', NULL, '+8619900000122', 'reset_code', NULL, 'sent', 1, NULL, 1797624453986, 1797624483991, 1797625053986),
	(58, 'msg_XwUs0Wdm5zug9DdJjJA9wJ3Y', 'sms', 'sms codes', NULL, NULL, '+8619900000123', 'register_code', NULL, 'sent', 1, NULL, 1797624454049, 1797624484055, 1797625054049),
	(59, 'msg_fv4prWfXSTnAX49cO74yTYuj', 'sms', 'sms notices', '93a79ac5b8b1e430cab6091d8090378e', NULL, '+8619900000123', 'registered', NULL, 'sent', 1, NULL, 1797624454110, 1797624484119, NULL),
	(76, 'msg_F6gCjZZmrIjoXmn75U3pIlkZ', 'sms', 'sms notices', 'def305ed5418381868c52f700d178e23', NULL, '+8619900000131', 'registered', NULL, 'sent', 1, NULL, 1797624454980, 1797624484987, NULL),
	(80, 'msg_gY8mE89tIsun30rYaP8pCvhg', 'sms', 'sms codes', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, '+8619900000134', 'sign_in_code', NULL, 'sent', 1, NULL, 1797624455134, 1797624485142, 1797625055134),
	(83, 'msg_pJc7f1RV50Z7qfTqRNQArIQS', 'sms', 'sms notices', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, '+8619900000134', 'authorised', NULL, 'sent', 1, NULL, 1797624455270, 1797624485277, NULL),
	(84, 'msg_pqZFurTszxAcAjgk9Omz0sai', 'webhook', 'partner late', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'late', 'http://late.test/app/notify', 'opening_status', '4a96a82c.xxovILza4bo7176PP5xF37PElmEzBy2r4hEhYT8rj+RjnYw2Yb8dC+FVMVn8I7yCs+SKPM8W8gDJUoOwBLSrxnbz/XBcGl/F90e9XnogF25GU+WrPWTsZROIVu1rQHSXr0jGT/JGBS/gkVu1SCHcBNcx831fd37TbVz6vEZc/YfpF2yvnTNi7z137UxG1sbnn3VL9ZCx8ZMFCBkJOenYNUXtUHbuhNITiXBDrSv+E6ODRrynfuzrXRzzRxq+0TCQLtL+j3tpG5o0KY98UqYkVhWnwYPJxwzDXaP4Yw==', 'queued', 1, 'HTTP 503', 1797624455270, 1797624460466, NULL),
	(89, 'msg_blfYijxeXlBv7XzTgng0a9Ba', 'sms', 'sms notices', 'daaaf1792fc329805371ffe9dfcc596d', NULL, '+8619900000136', 'registered_by_partner', NULL, 'sent', 1, NULL, 1797624455387, 1797624485393, NULL);
INSERT INTO partner_links VALUES
	('shop', 'unproven', '6d4beb2821d215c867343bebf66a3b70', false, NULL, 1797624452800),
	('shop', 'unproven_signed_in', 'ec50c40d7d9d1756c5e4ecfa771032a7', false, NULL, 1797624452811),
	('shop', 'authorised', 'd9c0c63f367f6378312ed304e84ce816', true, 'http://shop.test/app/notify', 1797624452922),
	('shop', 'closure_requested', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', true, 'http://shop.test/app/notify', 1797624453133),
	('shop', 'declined', 'fcc8add0214df06c896255dbb5c7d1a4', false, 'http://shop.test/app/notify', 1797624453337),
	('shop', 'flow_begun', '5376f7427bab7844de97894430fde2f2', false, 'http://shop.test/app/notify', 1797624453463),
	('shop', 'half_done', '20ad58b14583812748230c7a7cb0912e', true, 'http://shop.test/app/notify', 1797624453561),
	('shop', 'proving', 'ab1cd8120a5a5f2910244d766b232569', false, NULL, 1797624454683),
	('late', 'unannounced', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', true, 'http://late.test/app/notify', 1797624455116),
	('shop', 'untold', 'e4a7a4494189371ca663105ff906b3b4', false, NULL, 1797624455375),
	('shop', 'bank_pending', 'daaaf1792fc329805371ffe9dfcc596d', false, 'http://shop.test/app/notify', 1797624455387);
INSERT INTO partners VALUES
	('shop', 'SHOP Ltd', 'open', 'http://shop.test/app', '4a96a82c.4DvAp89I3volPlrZ+V9LTZjpxcfSG2K4bFVqnLJIh9U1iU/IqBZDgmBxq5+MzurfhCm7EpZ7LTweojoTNEnRZffbMYd1se2YDniQiKlTxTMHonnX06Dv24FFWCCcMZbRDye6/zfcDiNWPMm2s1DX0A8BWFBVDch2g2kFkktRCwfYx84KshMZd6HYtY/p5ljZooXBUUi8jVnwLC9n4G7PM+Aci03xiuv5pwtn+0Cgfh1z+g==', false, 1797624448929),
	('late', 'LATE Ltd', 'open', 'http://late.test/app', '4a96a82c.qpYMOvIA4UmArgb2qT9d6DXDG1EZe7mxELAMvTJrLFIgOWbufkU1Ehn7dfUMycnSZvLvqsqgLsZQC7qORcnT2fbCXL0yCPltGjtDVBMviHI22LxscsDXHvrVdrpBP09hW14XnB13wZ8t+XioPRxQ9atEQoqBxORkiy6kGM2/tBsnX8BhWBLUivc9CkzbAgNSrQFhfSn00D1eVdBdKwgensO1xXS5I+gKNKwXsNJwp9f7Zw==', false, 1797624448962),
	('cp', 'CP Ltd', 'member', 'http://cp.test/app', '4a96a82c.orCdOMOwxlCu1YwZGwt0KyhmDBz//URgaDttcDWDkUtF+hxIG0ptKsR8AiiTfwVWkcKfaxqJbacMhKLtHOAeO3qkaQdB2yQyR1TRHKDebqrmWlcpG7XWtGPGUL7uT1jJjoaFjlTZyO2u6COuflUnVMXJnOCVUwnwCwc1WP+hv1QoyWF0/alYAcEtUZM+/qmij6taHUzjldPSlS4w+SrZU4yMDnU2TfOY0EcTOFtfxVtiHA==', false, 1797624448999),
	('itou', 'ITOU Ltd', 'channel', 'http://itou.test/app', '4a96a82c.aPwp6VTcxue+nrdIInh/qXlRTcWv1+8ppcDirynIntEi0hQNozKbpflsjaQH85Z+o3HXUn979ocswRsHFn/vX3bycTF5z0HyNWGmFxFZuUt3YJDJBEgb0r9gYTEAhygclsPurCEE6CheB0s9pvWYAkp60zobjaWxKjzYoh+gomaXIIJqJg5l5RIgYh2bkSzInztwv0eGmDktCemkUtCRf5Q1mfM1fWnLnY3Vt7zZkkgW2A==', false, 1797624449040),
	('app', 'APP Ltd', 'wallet', 'http://app.test/app', '4a96a82c.5tiOgrWQVBUfuIw0F4+luZJ00SFekfbCW4I8R6VZsFp6KkozNcaJ876DtZ//Xfhwxw5EfCtpJb124TTvVljBmG1wAZbKuHJAtz7gJti0iKW+otTmVG26furKaiDn9uOGVvAQ2P85/EoJjg0jjSKRbC70lPlgnjIgIc+7Ko5uJCte+4VjA6MdEuTFKpDm8zvO9tcNSzhnMHm6cCdXbhAhetbVf259uQHoHI832aZOjdGpRQ==', false, 1797624449071),
	('wiki', 'WIKI Ltd', 'sso', 'http://wiki.test/app', '4a96a82c.NIoJ9G3rGjdw9zaF0mFvCcAmulYhjQDofVYvA3VHY5nG+z3eQVF5wNhjJmLcoL5xtn0HRnJ9sc/mbvCkcZYmoxRUU32RMy49BNHjXQutd2lUmxL0QKvafpdQTej4zEP1WJ83SzxG8HFqaRXu1lF4ZaMMOQfszFi6BumDOIsr9FvaduhoCzkZdeYqSp7lX/fkCUpGyIWxM/aWhe2owL2zAy0UfwrQWBUFfVifavqKsSij3w==', false, 1797624449110),
	('forum', 'FORUM Ltd', 'sso', 'http://forum.test/app', '4a96a82c.BEktUUpTDzPB+3ghJQSLYEe+ie5QqtxH2TGDxRtXnaTR7hiQPVHhuFpl+y2KU7QEZFSnMHLECzsQ0g57QFj7ivmMzzAy3CSDmAW666dFPotd23LtzlBqDyydnLIwOMNndBYs6a4maFLvIRZ7fj/laPn8/pDvXtoDQcfdlIGmqDsWLVZO38gti4Wd9L4nBF8E/tVvwb0SvcnB1EyFmuOCoDpulH1wtyDU7CGfUAIViOAtjQ==', false, 1797624449162),
	('rotated', 'ROTATED Ltd', 'channel', 'http://rotated.test/app', '4a96a82c.Ni1kx2p8lWg+p9sdg/ik1ZEHJBDWOVVRyfUKNzNt4cxptZPkguzX8C+P++rQWFipMkoTjCHflz0TCUmzAGVjv+k2HnZbPKoU0ZZOqsG5lg7APC7CixhTjbt8f3m7H3xOGaVWApUVSKrLdh0UScadAHsvBsI+ql/VibReslp5E3VXK+L5UHm5MxLpL3M6mXov2+wiZB22kB8q1Mmu1iD5k/t82b6cZtmY/Z5MmaDqCmz/vKWJRWQRpKl0u+EQuE8B30VvvQIupoCPGj5x5McUKUkPzG3/SekMOYao/juooJyxPXBHabp+tnOioyV/I4ccZx8XcxgSCnAo3Yd9DKxeB/6LQclIy/iyaLEXZyG3D1cMuVBJJuCx1KbhRflj0x5Gj6YyM/Vf0ihd3ywLdfmOqPQQ28ynnYDgDITaVEZ5KAIp', false, 1797624449216),
	('disabled', 'DISABLED Ltd', 'channel', 'http://disabled.test/app', '4a96a82c.wQ/rgsPkAYqCqtWYDmFW19EBO3PR8KbOOSiAP6B2qYoNZy8qOrfHsAVThkXC1pRTtmrdNJaS2np/e4TV1yrUdUO/S7yj3SZhZeHiIZy8/QwiGvSkHHwgR9j/lT2EybfupgL5Iaq7keg3GcBjrzmSdpLuekwq60niexySUwGPb5TdaiyzF/KlB/Cfcy37QeY6Ac/SESRJA0jR3hatALkcfnNXglKrHwr/gzpa+XscYyYQKQ==', true, 1797624449255);
INSERT INTO passwords VALUES
	('staff:viewer', 'login', '$argon2id$v=19$m=64,t=1,p=1$uXMzYyffM5vtiUH22M7Mzg$mfdqVQRXhlJJbgAPzhofDSdo+opkmxJwxdOETYBtluQ', '2xslLnLD80kg'),
	('staff:support', 'login', '$argon2id$v=19$m=64,t=1,p=1$YwNIT6f0LMOkjpXse/Lbcw$JaRjHZFSTYB3aiPsNLyTNgPp19ln9i3DFn9TPxA1Ha0', 'lsA4RVtpxQXX'),
	('staff:admin', 'login', '$argon2id$v=19$m=64,t=1,p=1$ae4fSx0YMVxvriDxG2Y3qA$oEQiYqsy0z6hNZryPF8Nb3i3EzCpufjQNQP2jRwHmtk', 'gFGgZay0JTjo'),
	('328bf9e228150266b166bdb0324ce230', 'login', 'old:4a96a82c.Nj0dygbCpWSXnB4HNtLA6MCC/cjw6JUBoAjjJWvaqMpR29qxSZM47bop0RGfXTUClTuk75uvYOntGO4Hz18p1rg/ZurMMlnI4kK1+/qWJ3dTuQ==', 'oKawvgc8Y8qh'),
	('328bf9e228150266b166bdb0324ce230', 'payment', 'old:4a96a82c.fEYsVUNR5gBzEp9026zavYPOhbvh6uQomQuXoFNoAnD0fl+WmCRX4lxfsb6BfBtA2l4XKf8Ks1b2FIfc9gZTOODN/5eBCU5VTExaOJbEwbAHtA==', 'euv1drcj9yTr'),
	('328bfa07353432bad81cb1d05da66bd3', 'login', 'old:4a96a82c.xc4VXQqqhvlS6WzHRKaenBycUdI6ZlXN5LeBr/7x7GIlo3K9F9/xk2PRBYfbwTaAT1aLNSKdvNCxaJlGopwWh17hOyhrer4vNLLR2/zXYI49ImvGbKAq8meUPmkjz44VDF8yZFceaw/y9cHGO7nIfG4=', 'C9KqhrvvkGfF'),
	('b45272136ed8a992175d98f5833b7530', 'login', '$argon2id$v=19$m=64,t=1,p=1$6e2n9ExWmjq4oddiwoKHew$5NpYhUX0QpThinJNpJjfYcosm+FrVSZV/2ZQjA7ZT3o', 'JbPp5A8BMryG'),
	('89e2eadb456916ac23ae24ce09ecfbf8', 'login', '$argon2id$v=19$m=64,t=1,p=1$iI4zcXQmaMLEsUgGE9XUWw$vnm3Zx7017hamWgtKDVsWazTt3BThmSGyqg0xz/e0Ys', 'BZlhSYuWJ0zA'),
	('89e2eadb456916ac23ae24ce09ecfbf8', 'payment', '$argon2id$v=19$m=64,t=1,p=1$lMGkyE+fXeWjCJmHs31Slw$mnEuR06tuc5ZDtJ/zh5iAim82qV60ieuXK8LlUeO7pM', 'Ba3kGOYF9SBX'),
	('e6a49fd220d5cb309e5f1b48739a6656', 'login', '$argon2id$v=19$m=64,t=1,p=1$VNLyW+9F5A/zq3e2VTy5Uw$0Gdbug4NKEAJmn6HRq2dP0cgpN2m6hekdm7L4QozYUk', 'zlwiFN7ycjM4'),
	('27f234aec529cea790a06c8543027d16', 'login', '$argon2id$v=19$m=64,t=1,p=1$LaGQqOUl/sP0iEOnR7gbsw$EYZ3pwo7KCM+JzrlZR8Q0PTIcaAc1FxPLJUpH5wGRHY', '6ZwKVFuYqnyd'),
	('27f234aec529cea790a06c8543027d16', 'payment', '$argon2id$v=19$m=64,t=1,p=1$KZXNPVBDkZZRI3dCmIOnjA$RKIGKn0XmqX96naCSfnwPeQ79eGsIE9ZVg8TxxyqCPo', 'DeloDeC5QuPc'),
	('71d533a9c6a7764ee51b7ae278d14080', 'login', '$argon2id$v=19$m=64,t=1,p=1$NdPRS4kUPQ5WZiJZRuDTqQ$tlWrHGypBHxwzHTlDLxQVqla6nRMW6nYPmiWzmK1K18', 'M0ULHX5BAENk'),
	('71d533a9c6a7764ee51b7ae278d14080', 'payment', '$argon2id$v=19$m=64,t=1,p=1$tfJv9BXE8LaKnpmSnaDgMA$hMejM9/jDL9ROEPuw4IhWLciziAxRk9TLmYgiUkyDpo', 'j6Cdu3iI4OC2'),
	('1e4df136a430665f954761ee5cc72e85', 'login', '$argon2id$v=19$m=64,t=1,p=1$1uJy19fWn82ABlst+mp8Eg$zfs6Cl+bk/uYhA9Dpy5E8GP9j7upvqlyKTzaWiaf9Pg', '5jNHk1e3KmQe'),
	('1e4df136a430665f954761ee5cc72e85', 'payment', '$argon2id$v=19$m=64,t=1,p=1$PsTM7tk4Y+G6gF8dsdvh2Q$lZKuZo03N3TT0vWss0YorvpFt5QoaVNdsRZwB6TLxjw', 'd3a1ESnkYJmQ'),
	('e6685c1384c15f8479c2dcb41cf870a4', 'login', '$argon2id$v=19$m=64,t=1,p=1$68r+GELjXqhGDYNPwVDYGw$+oZizMcrf08Z6DXYL4z4SFJgyUO1HLEK3sEzXnhYvoU', 'OIeQt8clJv3T'),
	('e6685c1384c15f8479c2dcb41cf870a4', 'payment', '$argon2id$v=19$m=64,t=1,p=1$RyTdrC5xCq5EEzm0/DW8/w$GraF96SSqsWKS2To6zRtNAu+Ey3Mt40c/WJsKCZaosM', 'A9JFrU3zNOfD'),
	('6d4beb2821d215c867343bebf66a3b70', 'login', '$argon2id$v=19$m=64,t=1,p=1$t2rdb9PcT9JkJEk0M9xxyA$suYc/Oa2sQXfRe6Qtst3XibTG+xUxNvSTDPOCH2mCsM', 'KJThZtH6OtWF'),
	('ec50c40d7d9d1756c5e4ecfa771032a7', 'login', '$argon2id$v=19$m=64,t=1,p=1$az1vsG69whKeE33YQNxNoA$3dElQoqNOKQYN/ifjBWZPH638aFAon5oBIkhY7JUcCs', 'okGgS547Z1gM'),
	('aafeab216d8d86f72a57c07810c132e2', 'login', '$argon2id$v=19$m=64,t=1,p=1$9M1S+m0oSpxG6TWO+7ZbUw$0xSLo3G6jsLK+PbFgVdgL6E31CgPNsfg4z/uWAnZH9w', 'UiSjvQDktjW8'),
	('a61d5a796073c092b0d9f595c4cbc037', 'login', '$argon2id$v=19$m=64,t=1,p=1$emik8PF/KXaisK4XEa2n/w$qh0WUdstE3Cp8z+WjlaFHI5riw0zLuNNe0IXxFPNcZQ', 'vJdLudj44qji'),
	('a61d5a796073c092b0d9f595c4cbc037', 'payment', '$argon2id$v=19$m=64,t=1,p=1$ORmrLa8CIjejBisFH/DTFQ$uqIPXGU6UUPYfrBw+mqEHJ7eD52LntRITkCfNIOC1pA', 'ZhN0dzGtxNUw'),
	('73523600950', 'login', '$argon2id$v=19$m=64,t=1,p=1$emik8PF/KXaisK4XEa2n/w$qh0WUdstE3Cp8z+WjlaFHI5riw0zLuNNe0IXxFPNcZQ', '6Na5DJRcZNbI'),
	('73523600950', 'payment', '$argon2id$v=19$m=64,t=1,p=1$ORmrLa8CIjejBisFH/DTFQ$uqIPXGU6UUPYfrBw+mqEHJ7eD52LntRITkCfNIOC1pA', 'uVSWlGnSThLm'),
	('d9c0c63f367f6378312ed304e84ce816', 'login', '$argon2id$v=19$m=64,t=1,p=1$L1Fu+0UL5ASBZWHNlmT9cw$hxPvTdJ+bd/Jwn1Hlq0ebMIhIGk4pc+HtFm5ogIeUXc', '6scVUrpVyScP'),
	('d9c0c63f367f6378312ed304e84ce816', 'payment', '$argon2id$v=19$m=64,t=1,p=1$k7ZhmgWvrcc0vbXGluhXEg$7pYryFAhq/k1+tiS1+udioHXXD4mRq4G3HNTG779GqY', '4ADGIMjnQN2D'),
	('b6d4e4e56cbcaacbeb1cbca10ab8c675', 'login', '$argon2id$v=19$m=64,t=1,p=1$bv/k0j7T2yl65IYSq3aIJA$V5J3Ew5U9vLCKXHCils2tYD0z6K/+OiQ3UvhPrNtT70', 'NaTzv5VFWGfz'),
	('b6d4e4e56cbcaacbeb1cbca10ab8c675', 'payment', '$argon2id$v=19$m=64,t=1,p=1$O1Yk9TcslJYeZr3pPShYaw$n7gJi3YoYWzUTWNWGwfPOZS39a174h7lgJ0+vtFVdMo', 'iaARzSAby7w2'),
	('fcc8add0214df06c896255dbb5c7d1a4', 'login', '$argon2id$v=19$m=64,t=1,p=1$raEWucoUEXWbLvK56+0FWg$8TILDf6n35ghv9nei/cMaZ3SPmvX2Tr4yacbipUvftc', 'yBLh1j2KB0aw'),
	('5376f7427bab7844de97894430fde2f2', 'login', '$argon2id$v=19$m=64,t=1,p=1$7kxfRo36c7H4EtXQ5Yz0Lg$2QXt9o2CFKGOvfbB5Kjjt09ykMGQ4tdurO8LL1+5rhY', 'TAankM9XMMoX'),
	('20ad58b14583812748230c7a7cb0912e', 'login', '$argon2id$v=19$m=64,t=1,p=1$C7uNEJpvRBO/Xp5ZtCy8Xg$85aVW0eSuFLO7u2VylIOhWpVh/NRrI8CmLhhkfMasLQ', 'VhM0gqEvimSd'),
	('fc42ccf777b0f13dd7e5f1cc5a02e789', 'login', '$argon2id$v=19$m=64,t=1,p=1$Ho6/F1DN+X3TXjW8V1CxlQ$0ILq+nNKtQjltVe1kcDM0RyBraoTTK5jlT/qW52dSlw', 'AT8TYTv91Kpb'),
	('d0b6a99a311135a33c0b8330e00b840d', 'login', '$argon2id$v=19$m=64,t=1,p=1$ikF3PMrI5Z1vy1q8/EGWMw$6416P0dlRAmUxkyItBZIfM5p9hb3GvyHNVqGTpiGACg', 'ZdLT6xSRUA06'),
	('93a79ac5b8b1e430cab6091d8090378e', 'login', '$argon2id$v=19$m=64,t=1,p=1$Mx9eBD8bxUj3R6GDE25npw$2vPiFXC4fwySl3MxSzQPTnH2rcCqEJC+Alr4/WUo5J8', 'OiEu5sfRxSS4'),
	('4de49223fd46f4375965dcf9e6706611', 'login', '$argon2id$v=19$m=64,t=1,p=1$y7st5279u+W5k7xhRT0t5w$Rade3LAAnEeCCQWQW1yhtIV7eaQ82458NjhhXMx39gw', 'xLbWDGnFm9Ki'),
	('2353b749e1249f3f7573b7cd0a9041f9', 'login', '$argon2id$v=19$m=64,t=1,p=1$sB0AH0sdZ0acVv3cTParZw$hm7OlR0df142fcVkIlEwe13t9OBKqKL5aJ58fWIhh8k', 'nyJbcZBzO5be'),
	('2353b749e1249f3f7573b7cd0a9041f9', 'payment', '$argon2id$v=19$m=64,t=1,p=1$7CnScQMwwf+e++89b/ETrg$JtZ7sJDlTl3BLpi/k9OCaM38VBRNFWFSBjv/phr+45o', 'phP070KOd2QH'),
	('7fad9a22088822cce1c6c4e12b933469', 'login', '$argon2id$v=19$m=64,t=1,p=1$/SvxKR4s4kGaXdnSa392tw$oQDTpMR8xlR9LakxPutDh0vOmlfVIVNzV7szs+ZLIMM', 'OusZQPEVBp8j'),
	('ab1cd8120a5a5f2910244d766b232569', 'login', '$argon2id$v=19$m=64,t=1,p=1$U/KjsTB1dtADiUeuuzn5aw$f5rBbncvMKuYqvrIJmVeZtjYpf9+CWYBtVA6SmCvTsw', 'KSsKQJmtTBMt'),
	('def305ed5418381868c52f700d178e23', 'login', '$argon2id$v=19$m=64,t=1,p=1$PeCZ4L+uZ53qdQzDODrhYw$ECD3rTvqgWsffbyPlDXsKIiL3uWMzVQIhAUAGbgx4yY', 'L7lf1tnmyulc'),
	('07b7fdfa53154500c87f255e03378b4d', 'login', '$argon2id$v=19$m=64,t=1,p=1$8jXiidLTZ7+e5vSZ99C+OA$qeYsq/xUUKZtGe2daJ5JPg6NUoPpgpa88yWXvYfPf48', 'feLzMapHFnV3'),
	('0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'login', '$argon2id$v=19$m=64,t=1,p=1$8H/Cf7aelqTFr1iz3jPq2Q$3S/cLKGnHNB1G1DAOzsYJS8r7Ak30SbkCJkfoaDVBCE', 'GdftYfNFaU37'),
	('0fcc7f58ddb5654ac0ce9dc3fb25ee83', 'payment', '$argon2id$v=19$m=64,t=1,p=1$7ZLOrhEKN1ShfXkGFshU4g$1iSHULZWI/E34AMlFyUQ6HAD9oWN/4JdwfuSTZxJAp8', 'AAGTMNg5QzCy'),
	('55364cc44f487f6f9e35b8b40643f63c', 'login', '$argon2id$v=19$m=64,t=1,p=1$MJ22Epf/2SJ+cp53b413jA$rttebwenv1aNNN+gfsodeYv8+PA3vK049OZPgIHP3Vc', 'hzKL0me2aTOa'),
	('e4a7a4494189371ca663105ff906b3b4', 'login', '$argon2id$v=19$m=64,t=1,p=1$Me7UZmVgoUyCEKO8a5ZnKw$lWeXzK8nQDRkHvWVx4JmdwZODXSc8EXVNwMpJVHSf60', 'uqWM3UqVHv5G'),
	('daaaf1792fc329805371ffe9dfcc596d', 'login', '$argon2id$v=19$m=64,t=1,p=1$txdIQVEG0K6JWsSNKDu97Q$jqSVjxxvZor+LsjWLEAY2Cykir50QYdKPlYA/TgyCEE', 'FG8WAoKAsobT');
INSERT INTO sandbox_bank VALUES
	('7452109ad5044743b12fd29abd6c05bc', 'open', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('d1841054703949650c3782e262df32cb', 'set_trade_password', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('91e36d717d2b05fa0e8a209e5a3d697d', 'authorise', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('8b6915570e07db3ad0d75aa7dba663d3', 'open', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('ea042c99370ca6ea70848e5a6e6b05a2', 'set_trade_password', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('06a218581730af90e224fb37c698bb1a', 'authorise', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('350b8c353a5173409c0c086ac3e6562a', 'open', '{"Declined":"card_declined"}'),
	('c946fa14a4d4e941c6022f348240a58d', 'open', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('1e18baad703bd654a8623c4dc95543c2', 'open', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('7c8b1ab174b0d5b198e7b26ee5b8f824', 'set_trade_password', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('b625956f1e551f501aeed6d3487ce759', 'authorise', '{"Succeeded":{"bank_name":"Sandbox Bank"}}'),
	('87bbaa1c59b18c28587baab632bcbb16', 'open', '{"Succeeded":{"bank_name":"Sandbox Bank"}}');
INSERT INTO sessions VALUES
	('4050df4921d08430747caeae77602533', 'f8537c74e5a3a0987991648b1aceeca63985eb14', 'b45272136ed8a992175d98f5833b7530', NULL, 'code', '127.0.0.1', NULL, 1797624451762, 1797624451762, 1797625051762),
	('25ce084555bab9e0538db4f48e636146', '4f6a316dbaa30c638c8a12067ff0ac1c95015b81', '89e2eadb456916ac23ae24ce09ecfbf8', NULL, 'code', '127.0.0.1', NULL, 1797624451852, 1797624451852, 1797625051852),
	('c6b01cda9a32ccc27b11af3f7e28a859', '95e8ba830dce56bf56457e1e3f9160e06c1d9363', 'e6a49fd220d5cb309e5f1b48739a6656', NULL, 'code', '127.0.0.1', NULL, 1797624452063, 1797624452063, 1797625052063),
	('eb0ca0cd840a13594841c9a85b2b7a72', '7a2c7223f2aef62903cf9a935404e7e1e77e7639', 'e6685c1384c15f8479c2dcb41cf870a4', NULL, 'code', '127.0.0.1', NULL, 1797624452747, 1797624452747, 1797625052747),
	('489840205b8c896de1e595f655cc381b', '0b14ece3137379072cceff606b8f071ce3a6f9e0', 'ec50c40d7d9d1756c5e4ecfa771032a7', NULL, 'password', '127.0.0.1', NULL, 1797624452825, 1797624452825, 1797625052825),
	('8924cfc21ca102899780b2340e8578a9', '8389ba79f7fdc2ff650b7a24b376b3340903535b', 'd9c0c63f367f6378312ed304e84ce816', NULL, 'code', '127.0.0.1', NULL, 1797624453006, 1797624453006, 1797625053006),
	('fccd1b37cce10b3fb734b20b817cf05c', '563a9935d33004db8429aa18d3fafb0089cbdecc', 'b6d4e4e56cbcaacbeb1cbca10ab8c675', NULL, 'code', '127.0.0.1', NULL, 1797624453214, 1797624453214, 1797625053214),
	('8f1fe2dca4f078faf0d6ab5b2119c1c2', 'b7885b4cc58a92a1588748de30dc12c362dfd4f0', 'fcc8add0214df06c896255dbb5c7d1a4', NULL, 'code', '127.0.0.1', NULL, 1797624453427, 1797624453427, 1797625053427),
	('2a3aab6fb5f7190124fd0b5deb096a67', 'f8011e698168abe062c38c4ab10a3847dfbeadba', '5376f7427bab7844de97894430fde2f2', NULL, 'code', '127.0.0.1', NULL, 1797624453548, 1797624453548, 1797625053548),
	('9cb0f4ff81cd257041cf04dd63281370', '65fc9c88014494de83088f0d263af23745113d35', '20ad58b14583812748230c7a7cb0912e', NULL, 'code', '127.0.0.1', NULL, 1797624453646, 1797624453646, 1797625053646),
	('db9cd9afba04fbce644db53b589ada83', '53182a08a71b90ecbecf744274b119c500a3ab87', 'fc42ccf777b0f13dd7e5f1cc5a02e789', NULL, 'code', '127.0.0.1', NULL, 1797624453822, 1797624453822, 1797625053822),
	('3c69b5f3c2c2425cf2fd70736890f903', '2f85a30c9adc5ce3fc9cc921f2366b1ea4d11c9d', 'd0b6a99a311135a33c0b8330e00b840d', NULL, 'code', '127.0.0.1', NULL, 1797624453968, 1797624453968, 1797625053968),
	('bcec8a2a92bed429a255b4d830668711', '6ba705e74e916e674b18af780bed6791eb73e447', '93a79ac5b8b1e430cab6091d8090378e', NULL, 'code', '127.0.0.1', NULL, 1797624454110, 1797624454110, 1797625054110),
	('f6f047133dc7ed8e865afe68d51b4300', '6955c8cdff676bd7397e87d1b46e93027d7993d2', '4de49223fd46f4375965dcf9e6706611', NULL, 'code', '127.0.0.1', NULL, 1797624454262, 1797624454262, 1797625054262),
	('83eefbcddfbc11a1fa85fbfc9e8423a1', '06ec73c9a60e4240033db5dec8b17d5743a0bd94', '2353b749e1249f3f7573b7cd0a9041f9', NULL, 'code', '127.0.0.1', NULL, 1797624454424, 1797624454424, 1797625054424),
	('108e18060167d7a904b5cb4c6ff2869a', '33f326fd20bd87ff6726cf1f0735998154e088bc', '7fad9a22088822cce1c6c4e12b933469', NULL, 'code', '127.0.0.1', NULL, 1797624454598, 1797624454598, 1797625054598),
	('a5065234f343303c0e0a24a4eba879a6', '662ec5457d4be430f7d3ed93c223b2f990490ecf', 'ab1cd8120a5a5f2910244d766b232569', NULL, 'password', '127.0.0.1', NULL, 1797624454695, 1797624454695, 1797625054695),
	('b210f129c1a632a866268c23d83b5375', 'c6f7cae133038fdb8d08f60b7908652c24f6cc10', 'def305ed5418381868c52f700d178e23', NULL, 'code', '127.0.0.1', NULL, 1797624454980, 1797624454980, 1797625054980),
	('ef08c202d8521d3ff379cb38d395efbf', '709b624e3a3207a180bb2baeb35ba87a84bfda73', '89e2eadb456916ac23ae24ce09ecfbf8', 'app', 'password', '127.0.0.1', NULL, 1797624455018, 1797624455018, 1798229255018),
	('10c919626f22287cae366e9315fc121e', '96458bd33c6685f9f76795781e327f261f99a10a', '89e2eadb456916ac23ae24ce09ecfbf8', NULL, 'password', '127.0.0.1', NULL, 1797624455022, 1797624455022, 1797625055022),
	('00b283b6da2d104298b9eb3f729318a6', 'c8b26009c6350e16cb4264c51e7c4c5cc31242d5', '07b7fdfa53154500c87f255e03378b4d', NULL, 'code', '127.0.0.1', NULL, 1797624455088, 1797624455088, 1797625055088),
	('a9e33460d3e02aa1649f47e3d9e01995', 'a85984bf0b2fc3c386d4a2aeea0dff79a44faece', '0fcc7f58ddb5654ac0ce9dc3fb25ee83', NULL, 'code', '127.0.0.1', NULL, 1797624455195, 1797624455195, 1797625055195),
	('93421cc216b84ddbe564f0271eca2860', '2265a83dc0543ba52977c1d687748e2d150b8427', 'daaaf1792fc329805371ffe9dfcc596d', NULL, 'code', '127.0.0.1', NULL, 1797624455469, 1797624455469, 1797625055469);
INSERT INTO staff VALUES
	('viewer', 'viewer', false, NULL, 1797624450995),
	('support', 'support', false, '4a96a82c.ae5sW5kPGzIM41dHNcCGB16HdhQ15qyG0cLbtl3GBSUlsOoNY4+qpakk1q8qFPoYCaFDKzHVEJC9Vieh5vXOsxKhobCoQStxuS5HouTCzfKNAc/L/KomAMni/RUQXj4pGpal7ZP2DFpTkXDMPKe3QUJD1ZU6e4Dl3TOj43z0GSp6NFq45+hS2ZuVVmVRV7PSykn5PkrVqsESp21fg5o2U55Rps5AY9QkJTlNY0k+jGO/71vAk0F01CL9c0r3HtMvHL6cXW1xZDPpCCUYhnAEo5PrHSlIRRYYf2wi6SdS/KgJnFjNoTDvuUQUIgoRU/h1OwIWufECpHo6t1UEhxg0zCJt27NWl+Hh16cFTFfrzrqBnAzFka+ArMxhqFevW9w/kbIKNb12cd7AUJdSrFvKYE5AQ2vcnWXtlt0/+JbwMWttPODa6JVo3PYc0Ru748hunobcTbaiQr9zDG8MxJCvHeb6aFfnLEU7b4JwZwkunA5EBxFNLXwtVN0ix0tcjiHBgyPyFcaYsQSTJPRHIxpkVqfqUJQmIw53Efjhv7jM3PxvYUW4UH3Iz38UVFSm6PxDCTqZxyMrHZVh9yinTjMuwZtUB6jtZKKlQkCuPRfMtpcGGBNXLJCRiRp/E8L3oXFCZ4m+3wmWraLnQ2aeH1s5QhXoUfDV3ZjZ+KxUDEaybxmUHSYD0nhIDnlGSxIihzmJjSUSbvXJrj1UGZod/oYmrMkUZdv5p5QU6bb2W2jUavRcjcaq9x/E6bLMjr4HxenIcKXkjzojA0fWg+zFKwPvBEeD4d40q0pHXnD0IrwW', 1797624451143),
	('admin', 'admin', false, '4a96a82c.ssgsmehiH0oRjNOccKWG6q6bw6wuAKRNuwlxXUmobqLtF6jmXkv22zd72PZ9b05daze0cS5ULu+DZ1qXndmRHlbhCQCHQnkf7QHrcXImKR06k6IkA+QQXEGmthUAmJimUBUFDMdvVwSi7BwXhSWZQrf4phY6VLv4EswdfPUK+uyCnBaO8tluc8f3WB1xvpauRlAEn1hZjEWmcm+N/M/7Hpjv2a2OY92Bn3XA8UadnjrlCEjCYK080ysP9bYaF6gzy2yPXowWY7T4CwOIWuKuYZ4uzgbZPlgOH+LTAweiAxDn6FNql7S7x/xxdIfZF7/tyD0C2Z3hgf9U2wdk8OdXg3x54LXwrZSarLyOSnPoh148Wx5OuVpNFhVh5qqdPGCg55tLVNkNuRqEhWnWJqsiDbrAvQNwIP7iExs1fatWMERsCjGCi8ftdEFRmtyJjajlF01Z/o+Ixw5TWLMIbBJ5eivjI1TvVIlrohQ0kZOdF/AogDiPQrR/sjYIUZO8N51aLLxL6x4l6J30zu0H2jVvnEgTK6UK734lfz4IeNPuakBaxLgL/HRjnxwDSEm6W2O8GMSJ4uTZH29xwWsESGteeU/5rsGxiv8ExsErXvwKQgdHlarT92SRC/pBKDApdHpbRAKXZpSQP9MMm2qUKLVDhvm6kTMid5WYgsxGfO20GTccoPrOE87pxPduTSy7zWs7A7mfHy85MWokA+e3MhoKKcjuGRB5kR0OeiO8zldbBl4Gq+ubtSflok/WFolgkTLhSpLutEABuKIYaMfnys/Ha4NO1mrWHgztOv9Y', 1797624451308);
INSERT INTO staff_sessions VALUES
	('443912d7923461a0f53f6e57e0b614af64e9b538', 'viewer', '4a96a82c.pom7XgMmSsma61FRY/xoLbbjOmFnu3/dCkV64ZjrXPIorOvCnvrVhk+zjenIKadv6o7WzHaH7yZNDEGtK0090UVjTl/6/Pa0ruf/b5uc3tdkFxGGODGP3R3lhOxrF/I4BAXwGGBBBVtxqkS7bvm0Y24V', 1797624451017, 1797626251017),
	('cb01b0216469297bf01b841b9330c3485d044443', 'support', NULL, 1797624451175, 1797626251175),
	('e92fcc49b18606d7c56068328478209ffe29c699', 'admin', NULL, 1797624451340, 1797626251340);
INSERT INTO subscriptions VALUES
	('a61d5a796073c092b0d9f595c4cbc037', 'loans'),
	('73523600950', 'custody'),
	('73523600950', 'escrow');
INSERT INTO tickets VALUES
	('34e02b892c395d677163b2cfc9df70f7f9b0775a', '00b283b6da2d104298b9eb3f729318a6', '07b7fdfa53154500c87f255e03378b4d', 'wiki', 'http://wiki.test/app', false, '4a96a82c.xSalDtiU3fdS3wynRMoTzF31/k8Oh2pMB6NsqBVRERZWMXWbnwVeFsi9dA+ubvIHmbt/ejGGMaN42JHQgUDkHFkzHim2r35PYDg=', 1797667655088),
	('b8daed42c099c58f5aa372565fdd478b7fa91255', '00b283b6da2d104298b9eb3f729318a6', '07b7fdfa53154500c87f255e03378b4d', 'wiki', 'http://wiki.test/app', false, NULL, 1797624515110);
INSERT INTO uploads VALUES
	('5d3f9ad44873c12d8bcb6571c5ad1928', '\x052d569db36de53d0cba7fbcaf6a9e78ca733662d8fe5a611539547c9ab8dc56f7cf736c5a9888943e69d866f74e62ddea766ef38e9d10216aeab2595c292ac88d40d9b422651486cab2db', 1797628051354);
INSERT INTO users VALUES
	('328bf9e228150266b166bdb0324ce230', '39980977365', 'active', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', '0000', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624451447, 1797624451447, NULL, 'b24a36181359fb0c9bc9'),
	('328bfa07353432bad81cb1d05da66bd3', '33756926032', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', '0000', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624451447, NULL, NULL, '068f3c66f8685a5c542a'),
	('b45272136ed8a992175d98f5833b7530', '75461978292', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624451762, 1797624451762, NULL, NULL, NULL),
	('20ad58b14583812748230c7a7cb0912e', '55451493893', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, 'C377980965675510', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624453561, NULL, NULL, NULL),
	('89e2eadb456916ac23ae24ce09ecfbf8', '11108703078', 'active', 'normal', false, false, '小测', '示例路 1 号', '/avatars/89e2eadb456916ac23ae24ce09ecfbf8/2084a8ebde9343fa0a0c2091f407258faff9c07f.jpg', 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624451852, 1797624451852, 1797624451888, NULL, NULL),
	('e6a49fd220d5cb309e5f1b48739a6656', '86135607251', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, 'C978948603721101', NULL, NULL, NULL, NULL, NULL, '1', 1797624452063, 1797624452063, NULL, NULL, NULL),
	('fc42ccf777b0f13dd7e5f1cc5a02e789', '71264630683', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624453822, 1797624453822, NULL, NULL, NULL),
	('8f61699e7da8730520130e3b490436ac', '40522922463', 'pre_opened', 'closed', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624452190, 1797624452190, NULL, NULL, NULL),
	('27f234aec529cea790a06c8543027d16', '56647420573', 'active', 'disabled', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624452319, 1797624452319, 1797624452352, NULL, NULL),
	('71d533a9c6a7764ee51b7ae278d14080', '79807727094', 'active', 'blacklisted', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624452484, 1797624452484, 1797624452513, NULL, NULL),
	('1e4df136a430665f954761ee5cc72e85', '10443388508', 'active', 'normal', true, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624452621, 1797624452621, 1797624452644, NULL, NULL),
	('e6685c1384c15f8479c2dcb41cf870a4', '27325524812', 'active', 'normal', false, true, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624452747, 1797624452747, 1797624452770, NULL, NULL),
	('6d4beb2821d215c867343bebf66a3b70', '29670141761', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624452800, NULL, NULL, NULL),
	('ec50c40d7d9d1756c5e4ecfa771032a7', '98871732358', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624452811, NULL, NULL, NULL),
	('aafeab216d8d86f72a57c07810c132e2', '74668950458', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'itou', 'IOS', '89e2eadb456916ac23ae24ce09ecfbf8', 'S7', 1797624452833, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624452833, NULL, NULL, NULL),
	('a61d5a796073c092b0d9f595c4cbc037', '11942720835', 'active', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'cp', NULL, NULL, NULL, NULL, NULL, '4a96a82c.+x6YpR2jmC1uLoe1MoylLpJeMjj5v6mNkcHnvMBYzjaT4g0bKkMPeiPmBeL7TYkFSP2ceyxdU3qnblViZ9OflSh6xZnF8INo1VU4AL0RyiO+LOy6Zctck80E7nS8i8kUqxT7O2dhNyWmpZpSbhoYfvkVJeWUiy+yMtqpjuTDXezbsIbmpQ==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', NULL, 'security@example.com', NULL, NULL, NULL, 1797624452906, 1797624452906, NULL, NULL),
	('d9c0c63f367f6378312ed304e84ce816', '44117727364', 'active', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, 'C832243653010557', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624452922, 1797624453052, NULL, NULL),
	('b6d4e4e56cbcaacbeb1cbca10ab8c675', '63572432800', 'active', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, 'C371882201136463', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624453133, 1797624453261, 1797624453326, NULL),
	('fcc8add0214df06c896255dbb5c7d1a4', '71698478337', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, '4a96a82c.e+141qF/fST8HNJsi1ylnU1lpHwU7a8m86LZdH5iHPYsks+gPBVYvKypirX5U3yW/CCsQCG0ReDzqhYhuoXW2F/pyataVqix58iHb0+rM434hddxdhsXBawCsodvLjKyYI5ZHaXohAxZtEVVkDOrVSoHb0bDxhCvWfR6nI9Xq8g8TM/C9A==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', NULL, NULL, NULL, NULL, NULL, 1797624453337, NULL, NULL, NULL),
	('5376f7427bab7844de97894430fde2f2', '30735831420', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, '4a96a82c.eJ0nlfyle6Vc3aYvNHfthPOsUrHaTrAgwQvhk0LHJ+ig4L+q1NpDrLSCGniL9CBRfO5VI1CdG/6DF10WMPOkei3WILv515FkFcUBuBOTtxzqzSWWqNOENtBCdo9bhAaA7DJGnoK511QTg8witMNM312dxk9WL4Pbd4VSK9MU8zxNQpYrjQ==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', NULL, NULL, NULL, NULL, NULL, 1797624453463, NULL, NULL, NULL),
	('d0b6a99a311135a33c0b8330e00b840d', '28716557003', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624453968, 1797624453968, NULL, NULL, NULL),
	('93a79ac5b8b1e430cab6091d8090378e', '84216798749', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624454110, 1797624454110, NULL, NULL, NULL),
	('4de49223fd46f4375965dcf9e6706611', '75494360074', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'test@example.com', '1', 1797624454262, 1797624454262, NULL, NULL, NULL),
	('2353b749e1249f3f7573b7cd0a9041f9', '19678253470', 'active', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624454424, 1797624454424, 1797624454451, NULL, NULL),
	('7fad9a22088822cce1c6c4e12b933469', '31723882856', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624454598, 1797624454598, NULL, NULL, NULL),
	('ab1cd8120a5a5f2910244d766b232569', '78559617594', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624454683, NULL, NULL, NULL),
	('def305ed5418381868c52f700d178e23', '29830768874', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624454980, 1797624454980, NULL, NULL, NULL),
	('07b7fdfa53154500c87f255e03378b4d', '84786640512', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624455088, 1797624455088, NULL, NULL, NULL),
	('0fcc7f58ddb5654ac0ce9dc3fb25ee83', '42275266688', 'active', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'late', NULL, NULL, NULL, NULL, 'C988952599237656', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624455116, 1797624455236, NULL, NULL),
	('55364cc44f487f6f9e35b8b40643f63c', '28796960885', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'en', '0000', 'WEB', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '1', 1797624455349, 1797624455349, NULL, NULL, NULL),
	('e4a7a4494189371ca663105ff906b3b4', '12513107704', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1797624455375, NULL, NULL, NULL),
	('daaaf1792fc329805371ffe9dfcc596d', '48009341690', 'pre_opened', 'normal', false, false, NULL, NULL, NULL, 'zh-CN', 'shop', NULL, NULL, NULL, NULL, NULL, '4a96a82c.jbYPRCmVIUP+8JvrRa/JV5h9TBioV9Uh554fNfC9BZ0D5NE6e7LMxupvi3IkPDnKpx4J/eWztzRon5d+32g4Hpvt52xo9h/TyLwH+3ViNrrhA8ZbHGFFXWLlTwnKjJKtZkhD/7wfWD4i8bo3+T3G07EIHiGaxBOYkwXEEsTNofIhpZ7q8A==', 'c40a2e2d8793642c9cf73242b5b2e6520df13cb6', NULL, NULL, NULL, NULL, NULL, 1797624455387, NULL, NULL, NULL);
INSERT INTO write_backs VALUES
	('cp', 'T1', '8d99bad060e8cb4fdcb478e2ebb21ad34e7daa10', '73523600950', '11942720835', NULL, false, false, 1797624452906);
SELECT pg_catalog.setval('audit_id_seq', 155, true);
SELECT pg_catalog.setval('bank_operations_id_seq', 12, true);
SELECT pg_catalog.setval('events_id_seq', 155, true);
SELECT pg_catalog.setval('outbox_id_seq', 90, true);
ALTER TABLE ONLY __diesel_schema_migrations
    ADD CONSTRAINT __diesel_schema_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY authorisations
    ADD CONSTRAINT authorisations_pkey PRIMARY KEY (uid, partner_id);
ALTER TABLE ONLY avatars
    ADD CONSTRAINT avatars_pkey PRIMARY KEY (uid);
ALTER TABLE ONLY bank_accounts
    ADD CONSTRAINT bank_accounts_pkey PRIMARY KEY (uid, kind);
ALTER TABLE ONLY bank_operations
    ADD CONSTRAINT bank_operations_idempotency_key_key UNIQUE (idempotency_key);
ALTER TABLE ONLY bank_operations
    ADD CONSTRAINT bank_operations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY challenges
    ADD CONSTRAINT challenges_pkey PRIMARY KEY (id);
ALTER TABLE ONLY codes
    ADD CONSTRAINT codes_id_key UNIQUE (id);
ALTER TABLE ONLY codes
    ADD CONSTRAINT codes_link_hash_key UNIQUE (link_hash);
ALTER TABLE ONLY codes
    ADD CONSTRAINT codes_pkey PRIMARY KEY (scope, contact);
ALTER TABLE ONLY counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (name);
ALTER TABLE ONLY customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (customer_no);
ALTER TABLE ONLY events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY flows
    ADD CONSTRAINT flows_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY hosted_users
    ADD CONSTRAINT hosted_users_pkey PRIMARY KEY (user_no);
ALTER TABLE ONLY hosted_users
    ADD CONSTRAINT hosted_users_uid_platform_id_key UNIQUE (uid, platform_id);
ALTER TABLE ONLY identifiers
    ADD CONSTRAINT identifiers_pkey PRIMARY KEY (kind, value);
ALTER TABLE ONLY identifiers
    ADD CONSTRAINT identifiers_uid_kind_key UNIQUE (uid, kind);
ALTER TABLE ONLY installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (id);
ALTER TABLE ONLY lockouts
    ADD CONSTRAINT lockouts_pkey PRIMARY KEY (subject, kind);
ALTER TABLE ONLY outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY partner_links
    ADD CONSTRAINT partner_links_pkey PRIMARY KEY (partner_id, partner_user_id);
ALTER TABLE ONLY partner_links
    ADD CONSTRAINT partner_links_uid_partner_id_key UNIQUE (uid, partner_id);
ALTER TABLE ONLY partners
    ADD CONSTRAINT partners_pkey PRIMARY KEY (id);
ALTER TABLE ONLY passwords
    ADD CONSTRAINT passwords_pkey PRIMARY KEY (owner, kind);
ALTER TABLE ONLY sandbox_bank
    ADD CONSTRAINT sandbox_bank_pkey PRIMARY KEY (idempotency_key);
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_token_hash_key UNIQUE (token_hash);
ALTER TABLE ONLY staff
    ADD CONSTRAINT staff_pkey PRIMARY KEY (name);
ALTER TABLE ONLY staff_sessions
    ADD CONSTRAINT staff_sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (owner, service);
ALTER TABLE ONLY tickets
    ADD CONSTRAINT tickets_pkey PRIMARY KEY (ticket_hash);
ALTER TABLE ONLY uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_pkey PRIMARY KEY (uid);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_user_no_key UNIQUE (user_no);
ALTER TABLE ONLY write_backs
    ADD CONSTRAINT write_backs_pkey PRIMARY KEY (platform_id, trade_no);
CREATE INDEX audit_by_action ON audit USING btree (action, id);
CREATE INDEX audit_by_actor ON audit USING btree (actor, id);
CREATE INDEX audit_by_time ON audit USING btree (at);
CREATE INDEX audit_by_user ON audit USING btree (uid, id);
CREATE INDEX bank_operations_by_state ON bank_operations USING btree (state, next_check_at);
CREATE INDEX bank_operations_by_user ON bank_operations USING btree (uid, id);
CREATE INDEX challenges_by_user ON challenges USING btree (uid);
CREATE INDEX codes_by_contact ON codes USING btree (contact);
CREATE INDEX codes_by_user ON codes USING btree (uid);
CREATE INDEX customers_by_name ON customers USING btree (name_index, customer_no);
CREATE INDEX flows_by_state ON flows USING btree (state, expires_at);
CREATE INDEX identifiers_by_last_four ON identifiers USING btree (last_four, value) WHERE (last_four IS NOT NULL);
CREATE INDEX outbox_by_lane ON outbox USING btree (state, lane, next_attempt_at);
CREATE INDEX outbox_by_user ON outbox USING btree (uid, id);
CREATE INDEX outbox_in_trouble ON outbox USING btree (id) WHERE ((last_error IS NOT NULL) AND (state <> 'sent'::text));
CREATE INDEX sessions_by_user ON sessions USING btree (uid);
CREATE INDEX tickets_by_user ON tickets USING btree (uid);
CREATE UNIQUE INDEX users_by_customer ON users USING btree (customer_no) WHERE (customer_no IS NOT NULL);
CREATE INDEX users_by_import ON users USING btree (import_hash) WHERE (import_hash IS NOT NULL);
CREATE INDEX users_by_source ON users USING btree (source, created_at, uid);
CREATE INDEX users_by_stated_name ON users USING btree (pending_name_index, uid) WHERE (pending_name_index IS NOT NULL);
CREATE INDEX users_by_status ON users USING btree (status, created_at, uid);
CREATE INDEX users_by_time ON users USING btree (created_at, uid, source, status);
CREATE INDEX users_closing ON users USING btree (closure_requested_at) WHERE (closure_requested_at IS NOT NULL);
CREATE INDEX users_restricted ON users USING btree (created_at, uid) WHERE ((standing <> 'normal'::text) OR locked OR funds_stopped);
CREATE TRIGGER audit_is_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON audit FOR EACH STATEMENT EXECUTE FUNCTION refuse_audit_change();
ALTER TABLE ONLY authorisations
    ADD CONSTRAINT authorisations_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY avatars
    ADD CONSTRAINT avatars_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY bank_accounts
    ADD CONSTRAINT bank_accounts_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY bank_operations
    ADD CONSTRAINT bank_operations_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY flows
    ADD CONSTRAINT flows_partner_id_fkey FOREIGN KEY (partner_id) REFERENCES partners(id);
ALTER TABLE ONLY hosted_users
    ADD CONSTRAINT hosted_users_platform_id_fkey FOREIGN KEY (platform_id) REFERENCES partners(id);
ALTER TABLE ONLY hosted_users
    ADD CONSTRAINT hosted_users_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY identifiers
    ADD CONSTRAINT identifiers_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY partner_links
    ADD CONSTRAINT partner_links_partner_id_fkey FOREIGN KEY (partner_id) REFERENCES partners(id);
ALTER TABLE ONLY partner_links
    ADD CONSTRAINT partner_links_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_uid_fkey FOREIGN KEY (uid) REFERENCES users(uid);
ALTER TABLE ONLY staff_sessions
    ADD CONSTRAINT staff_sessions_name_fkey FOREIGN KEY (name) REFERENCES staff(name);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_customer_no_fkey FOREIGN KEY (customer_no) REFERENCES customers(customer_no);
ALTER TABLE ONLY write_backs
    ADD CONSTRAINT write_backs_platform_id_fkey FOREIGN KEY (platform_id) REFERENCES partners(id);
