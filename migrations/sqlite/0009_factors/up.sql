CREATE TABLE authenticators (
    uid TEXT PRIMARY KEY NOT NULL REFERENCES users,
    sealed_factor TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

-- The owner is a uid, or "staff:" and a name. The id is a hash of the credential's own.
CREATE TABLE passkeys (
    id TEXT PRIMARY KEY NOT NULL,
    owner TEXT NOT NULL,
    name TEXT NOT NULL,
    sealed_credential TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    last_used_at BIGINT
);
CREATE INDEX passkeys_owner ON passkeys (owner);

-- One row for each name that a provider has for the user: WeChat has one for each app, and one for all.
CREATE TABLE upstream_links (
    subject_hash TEXT PRIMARY KEY NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    provider TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX upstream_links_user ON upstream_links (uid);
