-- Payments that merchants have asked users to confirm. A row is never deleted, since its order number is used for good.
CREATE TABLE payments (
    token_hash TEXT PRIMARY KEY,
    partner_id TEXT NOT NULL,
    order_no TEXT NOT NULL,
    uid TEXT NOT NULL REFERENCES users,
    amount_fen BIGINT NOT NULL,
    purpose TEXT NOT NULL,
    state TEXT NOT NULL,
    -- Empty once the account is closed.
    sealed_details TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    confirmed_at BIGINT,
    -- One of these two is set: when it will expire, or when it ended.
    expires_at BIGINT,
    ended_at BIGINT,
    -- Of the request that redeemed it.
    request_id TEXT,
    UNIQUE (partner_id, order_no)
);
CREATE INDEX payments_by_user ON payments (uid, created_at);
CREATE INDEX payments_by_expiry ON payments (expires_at) WHERE expires_at IS NOT NULL;

-- Every kind of restriction now has authors, and a partner can be one.
ALTER TABLE restrictions RENAME TO stops_of_funds;
CREATE TABLE restrictions (
    uid TEXT NOT NULL REFERENCES users,
    kind TEXT NOT NULL,
    author TEXT NOT NULL,
    CONSTRAINT restrictions_key PRIMARY KEY (uid, kind, author)
);
INSERT INTO restrictions SELECT uid, 'funds_stopped', author FROM stops_of_funds;
DROP TABLE stops_of_funds;
CREATE INDEX restrictions_by_author ON restrictions (author, uid);

-- A value has one entry for each author who has denied it.
CREATE TABLE deny_list (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    value_index TEXT NOT NULL,
    author TEXT NOT NULL,
    kind TEXT NOT NULL,
    label TEXT NOT NULL,
    reason TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX deny_list_by_value ON deny_list (value_index);
CREATE INDEX deny_list_by_author ON deny_list (author);

-- Users who already had a denied value, until staff have looked at them.
CREATE TABLE denied_holders (
    entry_id BIGINT NOT NULL REFERENCES deny_list,
    uid TEXT NOT NULL REFERENCES users,
    listed_at BIGINT NOT NULL,
    PRIMARY KEY (entry_id, uid)
);
CREATE INDEX denied_holders_by_user ON denied_holders (uid);
CREATE INDEX denied_holders_by_time ON denied_holders (listed_at);

-- NULL until the worker has indexed the card.
ALTER TABLE bank_accounts ADD COLUMN card_index TEXT;
CREATE INDEX bank_accounts_by_card ON bank_accounts (card_index);

-- A transaction only appends its counts, so that it conflicts with no other. The worker sums each day's rows into one.
CREATE TABLE figures (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    day TEXT NOT NULL,
    partner_id TEXT NOT NULL,
    counts TEXT NOT NULL,
    is_sum BOOLEAN NOT NULL
);
CREATE INDEX figures_by_day ON figures (day, partner_id, is_sum);
CREATE INDEX figures_to_sum ON figures (id) WHERE NOT is_sum;

-- How far an opening has come, where nothing else shows that. NULL for a flow that the reports leave out.
ALTER TABLE flows ADD COLUMN milestone TEXT;
-- Whose figures count the code.
ALTER TABLE codes ADD COLUMN partner_id TEXT;
