//! What a form asks a person, and whether their answers make whole details.

use time::Date;

use super::particulars::{Expiry, Item, Part, Particulars, Side, Validity};
use super::record::{Application, Details, Rejection};
use super::requirements::{Demands, Person, Readiness, renewal_horizon};
use crate::domain::document::{Document, Identity, StatedIdentity};
use crate::domain::input::InputError;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    /// Only what stands in the way of opening an account.
    Opening,
    WhatIsDue,
    /// Everything that is collected, for someone who wants to correct or renew it.
    Edit,
    /// Another name or document.
    Change,
}

#[derive(Clone)]
pub(crate) struct Questions {
    pub asked: Vec<Part>,
    /// Why these are asked again.
    pub rejections: Vec<Rejection>,
    /// What stands unless the answers say otherwise.
    pub identity: StatedIdentity,
    pub kept: Particulars,
    /// What the form's fields hold to begin with.
    pub suggested: Particulars,
    /// The identity that a change would replace.
    pub replaced: Option<Identity>,
    /// Sending these answers would drop a rejected change, since a person has only one application.
    pub drops_a_change: bool,
    /// The accepted dates, which a renewal must differ from.
    pub expiring: Option<Validity>,
    /// The accepted details of someone whose new dates must come with new pictures.
    pictured: Option<Particulars>,
}

/// What was given. A part that was not asked for is ignored.
#[derive(Clone, Default)]
pub(crate) struct Answers {
    pub identity: StatedIdentity,
    pub birth_date: Option<Date>,
    pub valid_from: Option<Date>,
    pub valid_until: Option<Date>,
    pub is_long_term: bool,
    /// The person has been asked whether these very dates are right, and has sent them again.
    pub are_dates_confirmed: bool,
    /// Everything but the validity.
    pub particulars: Particulars,
}

/// Each field that is at fault, and why.
pub(crate) type Faults = Vec<(&'static str, InputError)>;

impl Person {
    /// `None` if there is nothing to ask, or an earlier application must be decided first.
    pub fn questions(&self, demands: &Demands, purpose: Purpose, today: Date) -> Option<Questions> {
        let own_rejected = self.application().filter(|it| it.is_change == (purpose == Purpose::Change));
        let rejected = match purpose {
            _ if self.is_waiting() => return None,
            Purpose::Opening if self.readiness_to_open(demands, today) == Readiness::Ready => return None,
            Purpose::Change if !self.is_customer => return None,
            Purpose::Opening | Purpose::WhatIsDue => self.to_mend(demands, today),
            Purpose::Edit | Purpose::Change => own_rejected,
        };
        let questions = match rejected {
            Some(application) => self.asking_again(demands, application, today),
            None => self.asking_afresh(demands, purpose, today)?,
        };
        let expiring = self.expiry(demands, today).and(self.particulars().validity);
        let is_asked_for = matches!(purpose, Purpose::Opening | Purpose::WhatIsDue) && questions.asks(Part::Validity);
        let pictured = Some(self.particulars()).filter(|_| self.has_account);
        let replaced = self.known.whole().filter(|_| purpose == Purpose::Change);
        let drops_a_change = purpose != Purpose::Change && self.application().is_some_and(|it| it.is_change);
        Some(Questions { expiring: expiring.filter(|_| is_asked_for), pictured, replaced, drops_a_change, ..questions })
    }

    /// Whether the person may type this in an application that is no change.
    fn may_correct(&self, part: Part) -> bool {
        match part {
            Part::Name => !self.is_name_fixed,
            Part::Document => self.known.document.is_none(),
            _ => true,
        }
    }

    fn asking_again(&self, demands: &Demands, application: &Application, today: Date) -> Questions {
        let (Details { identity, particulars }, mut asked) =
            (application.details.clone(), application.parts_to_mend(demands, today));
        asked.retain(|part| application.is_change || self.may_correct(*part));
        let stands = |part: Part| !asked.contains(&part);
        let identity = StatedIdentity {
            name: Some(identity.name).filter(|_| stands(Part::Name)),
            document: Some(identity.document).filter(|_| stands(Part::Document)),
        };
        let kept = particulars.clone().only(stands);
        Questions {
            rejections: application.rejections().to_vec(),
            ..Questions::new(asked, identity, kept, particulars)
        }
    }

    fn asking_afresh(&self, demands: &Demands, purpose: Purpose, today: Date) -> Option<Questions> {
        let (present, accepted) = (self.particulars(), self.accepted());
        let mut owed = self.owed(demands, today);
        // Someone who has yet to renew a document that is still valid must be able to give the rest first.
        if owed.is_empty() && purpose != Purpose::Opening {
            owed = self.owed(demands, renewal_horizon(today));
        }
        let is_given_by_number =
            |part| part == Part::Nationality && self.document().is_some_and(Document::is_a_mainland_residents);
        let is_asked = |part: &Part| match (purpose, part.item()) {
            (Purpose::Change, Item::Identity | Item::Pictures) => true,
            (Purpose::Change, Item::Validity | Item::Nationality) => demands.collects(*part),
            (Purpose::Edit, Item::Identity) => self.may_correct(*part),
            (Purpose::Edit, _) => {
                demands.collects(*part) && (self.may_correct(Part::Document) || !is_given_by_number(*part))
            }
            (_, Item::Identity) => accepted.is_none() && self.may_correct(*part),
            _ => owed.contains(part),
        };
        let asked: Vec<_> = Part::ALL.iter().copied().filter(is_asked).collect();
        if (purpose == Purpose::WhatIsDue && owed.is_empty()) || (purpose == Purpose::Edit && asked.is_empty()) {
            return None;
        }
        let kept = present.clone().only(|part| match purpose {
            Purpose::Edit if part.item() == Item::Pictures => true,
            Purpose::Change if part.is_renewed_with_document() => false,
            _ => !asked.contains(&part),
        });
        let suggested = present.only(|part| purpose == Purpose::Edit || !part.is_renewed_with_document());
        Some(Questions::new(asked, self.identity(), kept, suggested))
    }

    /// Who the person is, as far as anyone has said.
    pub fn identity(&self) -> StatedIdentity {
        let Some(Details { identity, .. }) = self.accepted() else { return self.known.clone() };
        let name = self.known.name.clone().filter(|_| self.is_name_fixed).unwrap_or(identity.name.clone());
        Identity { name, document: identity.document.clone() }.into()
    }
}

impl Questions {
    fn new(asked: Vec<Part>, identity: StatedIdentity, kept: Particulars, suggested: Particulars) -> Self {
        Self {
            asked,
            identity,
            kept,
            suggested,
            rejections: Vec::new(),
            replaced: None,
            drops_a_change: false,
            expiring: None,
            pictured: None,
        }
    }

    pub fn asks(&self, part: Part) -> bool {
        self.asked.contains(&part)
    }

    /// Reports every fault at once, so that no one has to send the form again to learn of the next.
    pub fn take(&self, answers: &Answers, today: Date) -> Result<Details, Faults> {
        let mut faults = Faults::new();
        let name = answers.identity.name.clone().filter(|_| self.asks(Part::Name)).or(self.identity.name.clone());
        faults.extend(name.is_none().then_some(("real_name", InputError::Missing)));
        let document = self.document(answers, today, &mut faults);
        let validity = self.asks(Part::Validity).then(|| self.validity(answers, document.as_ref(), today, &mut faults));
        let given = Particulars { validity: validity.flatten(), ..answers.particulars.clone() };
        let given = given.only(|part| self.asks(part));
        let is_renewal = |old: &Particulars| old.validity.zip(given.validity).is_some_and(|(old, new)| old != new);
        let mut kept = self.kept.clone();
        for &side in Side::ALL.iter().filter(|side| self.asks(side.part())) {
            kept.picture_mut(side).take_if(|_| self.pictured.as_ref().is_some_and(is_renewal));
        }
        let particulars = given.or(kept);
        faults.extend(self.unanswered(&particulars, document.as_ref()).map(|field| (field, InputError::Missing)));

        let identity = name.zip(document).map(|(name, document)| Identity { name, document });
        if identity.is_some() && identity == self.replaced {
            faults.push(("real_name", InputError::NothingChanged));
        }
        identity.filter(|_| faults.is_empty()).map(|identity| Details { identity, particulars }).ok_or(faults)
    }

    fn document(&self, answers: &Answers, today: Date, faults: &mut Faults) -> Option<Document> {
        let typed = answers.identity.document.clone().filter(|_| self.asks(Part::Document));
        let Some(document) = typed.or(self.identity.document.clone()) else {
            faults.push(("id_card", InputError::Missing));
            return None;
        };
        let earlier = self.identity.document.as_ref().and_then(Document::birth_date);
        let document = if self.asks(Part::Document) { document.without_stated_birth_date() } else { document };
        let document = document.born_on(answers.birth_date.or(earlier));
        faults.extend(document.fault_of_holder(answers.birth_date, today));
        Some(document)
    }

    fn validity(
        &self,
        answers: &Answers,
        document: Option<&Document>,
        today: Date,
        faults: &mut Faults,
    ) -> Option<Validity> {
        faults.extend(answers.valid_from.is_none().then_some(("id_valid_from", InputError::Missing)));
        let until = match (answers.valid_until, answers.is_long_term) {
            (Some(day), false) => Ok(Expiry::On(day)),
            (None, true) => Ok(Expiry::LongTerm),
            (None, false) => Err(InputError::Missing),
            (Some(_), true) => Err(InputError::DateAndLongTerm),
        };
        let until = until.map_err(|cause| faults.push(("id_valid_until", cause))).ok();
        let validity = Validity { from: answers.valid_from?, until: until? };
        let is_doubtful = !answers.are_dates_confirmed && document.is_some_and(|it| !validity.is_usual_for(it));
        let objection = match validity.until {
            Expiry::On(last_day) if last_day < today => Some(InputError::DocumentExpired),
            _ if self.expiring == Some(validity) => Some(InputError::NotRenewed),
            _ => (is_doubtful && self.suggested.validity != Some(validity)).then_some(InputError::UnusualTerm),
        };
        let fault = validity.fault(document.and_then(Document::birth_date), today);
        faults.extend(fault.or(objection.map(|cause| ("id_valid_until", cause))));
        Some(validity)
    }

    /// The fields, apart from the identity's and the dates, that were asked for and left empty.
    fn unanswered(&self, given: &Particulars, document: Option<&Document>) -> impl Iterator<Item = &'static str> {
        let known = document.into_iter().fold(given.clone(), Particulars::read_with);
        let fields = [
            (Part::Nationality, "nationality", known.nationality.is_none() && document.is_some()),
            (Part::Nationality, "sex", known.sex.is_none() && document.is_some()),
        ];
        let plain = [Part::Occupation, Part::Residence, Part::PictureFront, Part::PictureBack];
        let fields = fields.into_iter().chain(plain.map(|part| (part, part.as_str(), !known.has(part))));
        fields.filter(|(part, _, is_empty)| *is_empty && self.asks(*part)).map(|(_, field, _)| field)
    }
}
