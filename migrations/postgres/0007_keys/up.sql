-- Empty until the first rotation. Each row holds every version of the master key, sealed under the one that it names.
CREATE TABLE keyring (
    key_id TEXT PRIMARY KEY NOT NULL,
    sealed_ring TEXT NOT NULL
);
ALTER TABLE installation ADD COLUMN key_generation BIGINT NOT NULL DEFAULT 0;

-- What a step that signed someone in answered, in case their browser never got it.
CREATE TABLE repeats (
    id TEXT PRIMARY KEY NOT NULL,
    sealed_outcome TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX repeats_expiry ON repeats (expires_at);
