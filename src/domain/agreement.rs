//! The texts that a person agrees to, and the record that they did.

use std::net::IpAddr;

use serde::{Deserialize, Serialize};

use super::opening::Mandate;
use super::time::Time;

text_enum! {
    /// Also the name of the operator's file for it.
    AgreementKind { Terms = "terms", Privacy = "privacy", Account = "account", Mandate = "mandate" }
}

text_enum! {
    /// What someone is doing when they agree.
    Occasion { AcceptingTerms = "terms", Opening = "opening", Authorising = "authorisation" }
}

impl Occasion {
    /// The page links to the operator's text of each of these kinds, and the consent records the same ones.
    pub fn kinds(self) -> &'static [AgreementKind] {
        match self {
            Self::AcceptingTerms => &[AgreementKind::Terms, AgreementKind::Privacy],
            Self::Opening => &[AgreementKind::Terms, AgreementKind::Privacy, AgreementKind::Account],
            Self::Authorising => &[AgreementKind::Mandate],
        }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct LinkedText {
    pub kind: AgreementKind,
    pub sha256: String,
}

impl LinkedText {
    /// Where it can be read, for good.
    pub fn path(&self) -> String {
        format!("/agreements/{}", self.sha256)
    }
}

/// A person's "I agree", with the texts that were in force when their page was shown. A use case that records consent
/// takes this as an argument, so no route can leave it out. The default has no texts, for a caller that showed no page.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Agreement(pub Vec<LinkedText>);

impl Agreement {
    pub fn texts_for(&self, occasion: Occasion) -> Vec<LinkedText> {
        self.0.iter().filter(|text| occasion.kinds().contains(&text.kind)).cloned().collect()
    }
}

/// It says what was agreed to, and not whether the bank then did it.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Consent {
    pub occasion: Occasion,
    pub texts: Vec<LinkedText>,
    pub terms_version: String,
    pub at: Time,
    pub address: Option<IpAddr>,
    /// For an authorisation: the partner's id, and the terms.
    pub authorisation: Option<(String, Mandate)>,
}
