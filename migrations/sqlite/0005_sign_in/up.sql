-- The subject is a uid, or "staff:" and a name. A browser is known only by a cookie that was signed in this epoch.
CREATE TABLE safeguards (
    subject TEXT PRIMARY KEY NOT NULL,
    browser_epoch BIGINT NOT NULL DEFAULT 0,
    held_until BIGINT,
    contact_lost_at BIGINT
);
CREATE INDEX safeguards_held ON safeguards (held_until) WHERE held_until IS NOT NULL;
CREATE INDEX safeguards_contact_lost ON safeguards (contact_lost_at) WHERE contact_lost_at IS NOT NULL;

-- When each thing was last shown in a session.
CREATE TABLE authentications (
    session_id TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
    method TEXT NOT NULL,
    at BIGINT NOT NULL,
    PRIMARY KEY (session_id, method)
);

-- The token that a partner keeps for a session that it has handed to a browser.
CREATE TABLE rest_tokens (
    session_id TEXT PRIMARY KEY NOT NULL REFERENCES sessions ON DELETE CASCADE,
    token_hash TEXT NOT NULL UNIQUE
);

ALTER TABLE passwords ADD COLUMN by_code_alone BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE challenges ADD COLUMN session_id TEXT;
ALTER TABLE challenges ADD COLUMN sealed_evidence TEXT;
ALTER TABLE partner_links ADD COLUMN in_question BOOLEAN NOT NULL DEFAULT FALSE;
