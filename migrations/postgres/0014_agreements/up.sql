-- Every text that has been in force, under the SHA-256 of its bytes.
CREATE TABLE agreement_texts (
    hash TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    is_markdown BOOLEAN NOT NULL,
    body TEXT NOT NULL
);

-- The first text that each of the operator's files had under each `brand.terms_version`.
CREATE TABLE agreement_versions (
    terms_version TEXT NOT NULL,
    kind TEXT NOT NULL,
    language TEXT NOT NULL,
    hash TEXT NOT NULL REFERENCES agreement_texts,
    PRIMARY KEY (terms_version, kind, language)
);

-- What each user has agreed to.
CREATE TABLE consents (
    id BIGSERIAL PRIMARY KEY,
    uid TEXT NOT NULL REFERENCES users,
    sealed_consent TEXT NOT NULL
);
CREATE INDEX consents_by_user ON consents (uid, id);
