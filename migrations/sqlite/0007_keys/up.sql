-- Empty until the first rotation. Each row holds every version of the master key, sealed under the one that it names.
CREATE TABLE keyring (
    key_id TEXT PRIMARY KEY NOT NULL,
    sealed_ring TEXT NOT NULL
);
ALTER TABLE installation ADD COLUMN key_generation BIGINT NOT NULL DEFAULT 0;

-- What one request leaves for a later one: a secret being enrolled, or an answer that a browser may never have got.
CREATE TABLE stash (
    id TEXT PRIMARY KEY NOT NULL,
    sealed_value TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX stash_expiry ON stash (expires_at);
