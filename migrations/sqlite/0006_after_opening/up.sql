ALTER TABLE partners ADD COLUMN allowed_addresses TEXT NOT NULL DEFAULT '';
ALTER TABLE partners ADD COLUMN events_url TEXT;
-- Null if the previous webhook secret ends with the previous API secret.
ALTER TABLE partners ADD COLUMN webhook_overlap_until BIGINT;

ALTER TABLE partner_links ADD COLUMN is_borrower BOOLEAN;
ALTER TABLE partner_links ADD COLUMN flow_ended TEXT;

-- What became of a link or a hosted user. A partner's own id may be a mobile, so only its hash stays.
CREATE TABLE former_ties (
    tie_hash TEXT PRIMARY KEY NOT NULL,
    is_closed BOOLEAN NOT NULL
);

ALTER TABLE flows ADD COLUMN order_no TEXT;
ALTER TABLE flows ADD COLUMN sealed_token TEXT;
ALTER TABLE flows ADD COLUMN secret_hash TEXT;
ALTER TABLE flows ADD COLUMN least_cap_fen BIGINT;
ALTER TABLE flows ADD COLUMN least_expiry BIGINT;
ALTER TABLE flows ADD COLUMN changes_card BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX flows_by_order ON flows (partner_id, order_no) WHERE order_no IS NOT NULL;

-- Whether the bank has confirmed a suspension. It has never heard of those who are restricted already.
ALTER TABLE bank_accounts ADD COLUMN suspended BOOLEAN NOT NULL DEFAULT FALSE;
CREATE TABLE unannounced_restrictions (
    uid TEXT PRIMARY KEY NOT NULL
);
INSERT INTO unannounced_restrictions
SELECT users.uid FROM bank_accounts JOIN users ON users.uid = bank_accounts.uid
WHERE kind = 'PERSONAL' AND (standing <> 'normal' OR locked OR funds_stopped OR closure_requested_at IS NOT NULL);

-- When its user is to be reminded (7 days and 14 hours before its end), and then when it ends.
ALTER TABLE authorisations ADD COLUMN review_at BIGINT;
UPDATE authorisations SET review_at = expires_at - 655200000;
CREATE INDEX authorisations_to_review ON authorisations (review_at) WHERE review_at IS NOT NULL;

ALTER TABLE bank_operations ADD COLUMN awaits_staff BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE bank_operations ADD COLUMN sealed_card TEXT;
UPDATE bank_operations SET awaits_staff = TRUE
WHERE kind = 'revoke' AND state = 'declined' AND NOT EXISTS (
    SELECT 1 FROM bank_operations AS later
    WHERE later.uid = bank_operations.uid AND later.partner_id = bank_operations.partner_id AND later.id > bank_operations.id
      AND later.kind IN ('authorise', 'revoke') AND later.state <> 'declined'
);
CREATE INDEX bank_operations_for_staff ON bank_operations (next_check_at) WHERE awaits_staff;
CREATE INDEX bank_operations_with_card ON bank_operations (created_at) WHERE sealed_card IS NOT NULL;

-- One row for each partner that may see an event. Ids are not in commit order, so a place is given after the commit.
CREATE TABLE feed (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    partner_id TEXT NOT NULL,
    place BIGINT,
    at BIGINT NOT NULL,
    sealed_event TEXT NOT NULL
);
CREATE INDEX feed_by_place ON feed (partner_id, place, id);
CREATE INDEX feed_by_time ON feed (at);
CREATE TABLE feed_heads (
    partner_id TEXT PRIMARY KEY NOT NULL,
    last_place BIGINT NOT NULL,
    swept_to BIGINT NOT NULL
);

-- A vendor's answer, so that it is paid for once.
CREATE TABLE identity_checks (
    question_hash TEXT PRIMARY KEY NOT NULL,
    finding TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX identity_checks_by_expiry ON identity_checks (expires_at);

CREATE TABLE retained_identities (
    uid TEXT PRIMARY KEY NOT NULL,
    sealed_record TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX retained_identities_by_expiry ON retained_identities (expires_at);

-- What one staff member has asked for, until a second agrees.
CREATE TABLE approvals (
    uid TEXT PRIMARY KEY NOT NULL,
    id TEXT NOT NULL,
    asked_by TEXT NOT NULL,
    reason TEXT NOT NULL,
    sealed_change TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX approvals_by_time ON approvals (created_at);

-- For the sweeps.
CREATE INDEX challenges_by_expiry ON challenges (expires_at);
CREATE INDEX codes_by_expiry ON codes (expires_at);
CREATE INDEX counters_by_expiry ON counters (resets_at);
CREATE INDEX lockouts_by_expiry ON lockouts (resets_at);
CREATE INDEX sessions_by_start ON sessions (created_at);
CREATE INDEX tickets_by_expiry ON tickets (expires_at);
CREATE INDEX outbox_by_age ON outbox (created_at) WHERE state <> 'queued';
CREATE INDEX outbox_to_strangers ON outbox (recipient) WHERE uid IS NULL;
CREATE INDEX audit_with_address ON audit (at) WHERE address IS NOT NULL;

-- The one change that the audit log allows is erasing an address.
DROP TRIGGER audit_is_never_changed;
CREATE TRIGGER audit_is_never_changed BEFORE UPDATE ON audit
WHEN NEW.address IS NOT NULL OR (NEW.id, NEW.at, NEW.actor, NEW.uid, NEW.action, NEW.changes, NEW.reason)
    IS NOT (OLD.id, OLD.at, OLD.actor, OLD.uid, OLD.action, OLD.changes, OLD.reason)
BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
