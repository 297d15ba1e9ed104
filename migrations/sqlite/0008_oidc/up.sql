-- JSON: its redirect URIs and the rest. NULL is a client with none.
ALTER TABLE partners ADD COLUMN oidc_client TEXT;

CREATE TABLE signing_keys (
    id TEXT PRIMARY KEY NOT NULL,
    algorithm TEXT NOT NULL,
    public_jwk TEXT NOT NULL,
    sealed_key TEXT NOT NULL,
    signs_from BIGINT NOT NULL,
    retired_at BIGINT
);

-- The sites that a user signs in to, over OIDC or CAS.
CREATE TABLE grants (
    uid TEXT NOT NULL REFERENCES users,
    partner_id TEXT NOT NULL,
    api TEXT NOT NULL,
    scopes TEXT NOT NULL,
    granted_at BIGINT NOT NULL,
    PRIMARY KEY (uid, partner_id, api)
);

-- One code, and the refresh tokens that follow from it. All begin alike, and the id is a hash of that beginning.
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
CREATE INDEX token_families_user ON token_families (uid);
CREATE INDEX token_families_expiry ON token_families (expires_at);

-- One without a family is a partner's own, and lasts no longer than the secret that got it.
CREATE TABLE access_tokens (
    token_hash TEXT PRIMARY KEY NOT NULL,
    family_id TEXT REFERENCES token_families ON DELETE CASCADE,
    partner_id TEXT NOT NULL,
    scopes TEXT NOT NULL,
    secret_hash TEXT,
    expires_at BIGINT NOT NULL
);
CREATE INDEX access_tokens_family ON access_tokens (family_id);
CREATE INDEX access_tokens_expiry ON access_tokens (expires_at);
