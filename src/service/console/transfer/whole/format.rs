//! The lines of a full export. Later releases must read them, so a field that is added here, or to a stored row that is
//! named here, needs a default.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use crate::domain::agreement::Consent;
use crate::domain::document::{Identity, StatedIdentity};
use crate::domain::identifier::IdentifierKind;
use crate::domain::language::Language;
use crate::domain::mobile::Mobile;
use crate::domain::opening::{BankAccountKind, FlowState};
use crate::domain::password::{OldHash, PasswordKind};
use crate::domain::person::PersonRecord;
use crate::domain::restriction::RestrictionKind;
use crate::domain::time::Time;
use crate::domain::user::{Standing, UserStatus, Verification};
use crate::service::banking::holdings::BankDetails;
use crate::store::agreement_texts::AgreementText;
use crate::store::bank_checks::BankCheck;
use crate::store::bank_differences::ListedDifference;
use crate::store::bank_operations::BankCall;
use crate::store::origins::OriginRow;
use crate::store::safeguards::Safeguards;
use crate::store::undo_items::KeptItem;
use crate::store::users::User;

pub(super) const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Line {
    KaihuExport(Header),
    Agreement(AgreementText),
    /// Keyed hashes of the ids that merchants have had for users who are unlinked or closed.
    FormerTies(Vec<(String, bool)>),
    User(Box<WholeUser>),
    /// A file without this line was cut short.
    End {
        users: u64,
    },
}

impl Line {
    pub(super) fn user(&self) -> Option<&WholeUser> {
        if let Self::User(user) = self { Some(user) } else { None }
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Header {
    pub format: u32,
    pub made_at: Time,
    /// Of the installation's first master key, and of its present one.
    pub key_ids: [String; 2],
    pub highest_sequence: i64,
}

/// What a user comes without.
#[derive(Clone, Copy)]
pub(crate) enum Loss {
    SecondFactor,
    Password,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct WholeUser {
    #[serde(with = "Profile")]
    pub profile: User,
    pub identifiers: Vec<SignInName>,
    pub customer: Option<Customer>,
    pub stated_identity: Option<StatedIdentity>,
    pub identity_details: Option<PersonRecord>,
    pub pictures: Vec<Picture>,
    pub avatar: Option<Jpeg>,
    #[serde(flatten)]
    pub own: Credentials,
    pub had_second_factor: bool,
    pub restrictions: Vec<Restriction>,
    pub bank_accounts: Vec<BankAccount>,
    pub links: Vec<PartnerLink>,
    pub authorisations: Vec<Authorised>,
    pub hosted_users: Vec<Hosted>,
    pub consents: Vec<Consent>,
    pub internal: Internal,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "User")]
struct Profile {
    uid: String,
    user_no: String,
    status: UserStatus,
    standing: Standing,
    locked: bool,
    funds_stopped: bool,
    nickname: Option<String>,
    address: Option<String>,
    avatar_url: Option<String>,
    language: Language,
    source: String,
    device: Option<String>,
    referrer_uid: Option<String>,
    sales_no: Option<String>,
    sales_bound_at: Option<Time>,
    security_mobile: Option<String>,
    security_email: Option<String>,
    pending_email: Option<String>,
    terms_version: Option<String>,
    terms_accepted_at: Option<Time>,
    created_at: Time,
    activated_at: Option<Time>,
    closure_requested_at: Option<Time>,
    #[serde(skip)]
    customer_no: Option<String>,
    #[serde(skip)]
    sealed_pending_identity: Option<String>,
    #[serde(skip)]
    pending_name_index: Option<String>,
    #[serde(skip)]
    import_hash: Option<String>,
}

/// A mobile, an email or a login name.
#[derive(Serialize, Deserialize)]
pub(crate) struct SignInName {
    pub kind: IdentifierKind,
    pub value: String,
    pub proven: bool,
    pub bound_at: Time,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Customer {
    pub customer_no: String,
    pub identity: Identity,
    pub verified_by: Verification,
    pub since: Time,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Picture {
    pub id: String,
    pub jpeg: Jpeg,
}

/// It is written in base64.
#[derive(Clone, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub(crate) struct Jpeg(pub Vec<u8>);

impl From<Jpeg> for String {
    fn from(Jpeg(bytes): Jpeg) -> Self {
        BASE64_STANDARD.encode(bytes)
    }
}

impl TryFrom<String> for Jpeg {
    type Error = base64::DecodeError;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        BASE64_STANDARD.decode(text).map(Self)
    }
}

/// What a user and a hosted user both have.
#[derive(Serialize, Deserialize)]
pub(crate) struct Credentials {
    pub passwords: Vec<Password>,
    pub subscriptions: Vec<String>,
    /// What each credential counts as. Without these, a password that a partner set would count as the user's own.
    pub origins: Vec<OriginRow>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Password {
    pub kind: PasswordKind,
    #[serde(flatten)]
    pub hash: PasswordHash,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PasswordHash {
    /// `key_id` names the master key whose pepper it has.
    Argon2id {
        key_id: String,
        phc: String,
    },
    Imported(OldHash),
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Restriction {
    pub kind: RestrictionKind,
    pub author: String,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct BankAccount {
    pub kind: BankAccountKind,
    #[serde(flatten)]
    pub details: BankDetails,
    pub account_no: Option<String>,
    pub mobile: Option<Mobile>,
    pub opened_at: Time,
    pub trade_password_set: bool,
    pub suspended: bool,
    pub is_closed: bool,
    pub is_imported: bool,
    pub has_matched: bool,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct PartnerLink {
    pub partner: String,
    pub third_party_user_id: String,
    pub sees_card: bool,
    pub notify_url: Option<String>,
    pub created_at: Time,
    pub in_question: bool,
    pub is_borrower: Option<bool>,
    pub flow_ended: Option<FlowState>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Authorised {
    pub partner: String,
    pub cap_fen: i64,
    pub granted_at: Time,
    pub expires_at: Time,
    pub review_at: Option<Time>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Hosted {
    pub user_no: String,
    pub platform: String,
    pub locked: bool,
    pub funds_stopped: bool,
    pub created_at: Time,
    #[serde(flatten)]
    pub own: Credentials,
}

/// What only Kaihu needs: what is under way, and why a merchant's last step failed. Its sealed values stay sealed.
#[derive(Serialize, Deserialize)]
pub(crate) struct Internal {
    pub safeguards: Option<Safeguards>,
    pub undo_items: Vec<KeptItem>,
    pub bank_calls: Vec<BankCall>,
    pub bank_check: Option<BankCheck>,
    pub bank_differences: Vec<ListedDifference>,
}
