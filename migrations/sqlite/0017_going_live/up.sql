-- The number of a user's latest change at each partner. The row whose uid is empty is a floor under them all.
CREATE TABLE sequences (
    uid TEXT NOT NULL,
    partner_id TEXT NOT NULL,
    latest BIGINT NOT NULL,
    PRIMARY KEY (uid, partner_id)
);

-- Which link a call belongs to must not depend on the clock.
ALTER TABLE bank_operations ADD COLUMN is_before_link BOOLEAN NOT NULL DEFAULT FALSE;
UPDATE bank_operations SET is_before_link = TRUE WHERE EXISTS (
    SELECT 1 FROM partner_links link
    WHERE link.uid = bank_operations.uid AND link.partner_id = bank_operations.partner_id
        AND link.created_at > bank_operations.created_at
);

-- The mobile that the bank had for an imported account's card.
ALTER TABLE bank_accounts ADD COLUMN sealed_mobile TEXT;

CREATE TABLE partner_extras (
    partner_id TEXT PRIMARY KEY NOT NULL REFERENCES partners,
    notify_url TEXT,
    logo_version TEXT,
    logo BLOB
);
