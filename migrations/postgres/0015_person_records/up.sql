-- What is collected of a person beyond their name and number, and any application of theirs.
CREATE TABLE person_records (
    uid TEXT PRIMARY KEY REFERENCES users,
    sealed_record TEXT NOT NULL,
    -- Since when the application has waited for a reviewer.
    queued_at BIGINT
);
CREATE INDEX person_records_in_review ON person_records (queued_at) WHERE queued_at IS NOT NULL;

-- Each set of details that has stood, and each check and review.
CREATE TABLE person_history (
    id BIGSERIAL PRIMARY KEY,
    uid TEXT NOT NULL REFERENCES users,
    sealed_entry TEXT NOT NULL
);
CREATE INDEX person_history_by_user ON person_history (uid, id);

-- Pictures of documents. Each has a key of its own, so a rotation rewrites only that key.
CREATE TABLE pictures (
    id TEXT PRIMARY KEY,
    uid TEXT NOT NULL REFERENCES users,
    sealed_key TEXT NOT NULL,
    -- Set for an upload whose form has yet to be accepted, and for a closed account's retained pictures.
    expires_at BIGINT,
    encrypted_jpeg BYTEA NOT NULL
);
CREATE INDEX pictures_by_user ON pictures (uid);
CREATE INDEX pictures_by_expiry ON pictures (expires_at) WHERE expires_at IS NOT NULL;

-- How far the worker has come in its round of all customers. There is at most one row.
CREATE TABLE person_rounds (
    name TEXT PRIMARY KEY,
    -- The last uid that was looked at, or NULL once the round is over.
    last_uid TEXT
);

ALTER TABLE flows ADD COLUMN asks_what_is_due BOOLEAN NOT NULL DEFAULT FALSE;
