-- A column of things is a set of bits: 1 is the phone, and 1024 is a channel's word.

-- Where a credential came from. One with no row came with the account, or is from an earlier release.
-- The owner is a uid, or a hosted user's number.
CREATE TABLE origins (
    owner TEXT NOT NULL,
    credential TEXT NOT NULL,
    made_at BIGINT NOT NULL,
    made_with BIGINT NOT NULL,
    counts_as BIGINT NOT NULL,
    session_id TEXT,
    hold_id TEXT,
    PRIMARY KEY (owner, credential)
);

-- This replaces passwords.by_code_alone. A partner with both APIs may have reset through its wallet, which is weaker.
INSERT INTO origins (owner, credential, made_at, made_with, counts_as)
SELECT owner, kind || ' password', 0, thing, thing FROM (
    SELECT owner, kind, CASE WHEN kind = 'login' AND EXISTS (
        SELECT 1 FROM partners WHERE apis LIKE '%channel%' AND apis NOT LIKE '%wallet%' AND 'partner:' || partners.id = (
            SELECT actor FROM audit WHERE uid = passwords.owner AND action = 'user.password_reset' ORDER BY audit.id DESC LIMIT 1
        )
    ) THEN 1024 ELSE 1 END AS thing
    FROM passwords WHERE by_code_alone
) AS marked;

-- What else a proof counts as, and when it was last a code that an unprotected account took as strong proof.
ALTER TABLE authentications ADD COLUMN counts_as BIGINT NOT NULL DEFAULT 0;
ALTER TABLE authentications ADD COLUMN enough_alone_at BIGINT;
INSERT INTO authentications (session_id, method, at)
SELECT id, method, created_at FROM sessions WHERE NOT EXISTS (SELECT 1 FROM authentications WHERE session_id = sessions.id);
UPDATE authentications SET counts_as = COALESCE((
    SELECT origins.counts_as FROM origins JOIN sessions ON sessions.uid = origins.owner
    WHERE sessions.id = authentications.session_id AND credential = 'login password'
), 0)
WHERE method = 'password_by_code' OR (method = 'password' AND EXISTS (
    SELECT 1 FROM sessions WHERE sessions.id = authentications.session_id AND sessions.method = 'password_by_code'
));
UPDATE authentications SET enough_alone_at = at WHERE method IN ('code', 'email_code') AND EXISTS (
    SELECT 1 FROM sessions WHERE sessions.id = authentications.session_id
      AND NOT EXISTS (SELECT 1 FROM passwords WHERE owner = sessions.uid AND kind = 'payment')
      AND NOT EXISTS (SELECT 1 FROM passkeys WHERE owner = sessions.uid)
      AND NOT EXISTS (SELECT 1 FROM authenticators WHERE authenticators.uid = sessions.uid)
      AND NOT EXISTS (
        SELECT 1 FROM users JOIN customers ON customers.customer_no = users.customer_no
        WHERE users.uid = sessions.uid AND customers.created_at < authentications.at
      )
);

-- A hold has an id until its end has been dealt with. One from an earlier release has none, and cannot be undone.
ALTER TABLE safeguards ADD COLUMN hold_id TEXT;
ALTER TABLE safeguards ADD COLUMN hold_author TEXT NOT NULL DEFAULT 'user';
ALTER TABLE safeguards ADD COLUMN hold_paused_at BIGINT;
UPDATE safeguards SET hold_author = 'staff' WHERE held_until IS NOT NULL AND (
    SELECT actor FROM audit WHERE uid = safeguards.subject AND action = 'user.held' ORDER BY audit.id DESC LIMIT 1
) LIKE 'staff:%';
CREATE INDEX safeguards_holds_to_finish ON safeguards (held_until) WHERE hold_id IS NOT NULL;

-- What a change replaced, kept so that its owner can undo it. A replaced contact is also in clear, to find its account by.
CREATE TABLE undo_items (
    uid TEXT NOT NULL REFERENCES users,
    item TEXT NOT NULL,
    contact TEXT,
    sealed_value TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (uid, item)
);
CREATE INDEX undo_items_by_contact ON undo_items (contact) WHERE contact IS NOT NULL;
CREATE INDEX undo_items_by_age ON undo_items (created_at);

-- Who has stopped a user's funds. users.funds_stopped says whether anyone has, and a stop with no row here is staff's.
CREATE TABLE restrictions (
    uid TEXT NOT NULL REFERENCES users,
    author TEXT NOT NULL,
    PRIMARY KEY (uid, author)
);
