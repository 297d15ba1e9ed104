-- A pending call may wait for a code, a page or a review. `turn` counts the questions asked about it, so that a late
-- answer to an earlier one can be told apart.
ALTER TABLE bank_operations ADD COLUMN waits_for TEXT;
ALTER TABLE bank_operations ADD COLUMN sealed_prompt TEXT;
ALTER TABLE bank_operations ADD COLUMN expected_by BIGINT;
ALTER TABLE bank_operations ADD COLUMN give_up_at BIGINT;
ALTER TABLE bank_operations ADD COLUMN stuck_at BIGINT;
ALTER TABLE bank_operations ADD COLUMN turn BIGINT NOT NULL DEFAULT 0;
ALTER TABLE bank_operations ADD COLUMN is_withdrawn BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE bank_operations ADD COLUMN last_error TEXT;
ALTER TABLE bank_operations ADD COLUMN declined_field TEXT;
ALTER TABLE bank_operations ADD COLUMN bank_code TEXT;
ALTER TABLE bank_operations ADD COLUMN sealed_bank_message TEXT;

ALTER TABLE bank_accounts ADD COLUMN sealed_account_no TEXT;
ALTER TABLE bank_accounts ADD COLUMN is_closed BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE bank_accounts ADD COLUMN is_imported BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE bank_accounts ADD COLUMN has_matched BOOLEAN NOT NULL DEFAULT FALSE;

-- Users whom the bank is to be asked about. A check with no time waits for an operator to agree.
CREATE TABLE bank_checks (
    uid TEXT PRIMARY KEY REFERENCES users,
    due_at BIGINT,
    is_after_restore BOOLEAN NOT NULL
);
CREATE INDEX bank_checks_by_time ON bank_checks (due_at);

-- Where the bank's records differ from ours, for staff to settle.
CREATE TABLE bank_differences (
    uid TEXT NOT NULL REFERENCES users,
    kind TEXT NOT NULL,
    partner_id TEXT NOT NULL,
    at_the_bank TEXT NOT NULL,
    found_at BIGINT NOT NULL,
    was_acted_on BOOLEAN NOT NULL,
    is_settled BOOLEAN NOT NULL,
    PRIMARY KEY (uid, kind, partner_id)
);
CREATE INDEX bank_differences_open ON bank_differences (found_at) WHERE NOT is_settled;

-- At most one row: how many accounts have been checked lately, and how far `kaihu reconcile` has come.
CREATE TABLE bank_tally (
    id BIGINT PRIMARY KEY,
    since BIGINT NOT NULL,
    checked BIGINT NOT NULL,
    differing BIGINT NOT NULL,
    halted_at BIGINT,
    resume_after TEXT
);
