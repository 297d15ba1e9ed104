//! What an operator may collect beyond a name and a document's number.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use time::Date;

use crate::domain::document::{Country, Document, Sex};
use crate::domain::input::{self, InputError, Parsed};
use crate::domain::time::years_after;

/// No document with an end date lasts this long, so a later date stands for "long-term".
const LONGEST_TERM_YEARS: i32 = 50;

text_enum! {
    /// A name in `identity.collect`, and in what partners are told is due.
    Item {
        /// The name or the document's number. It is due only after a reviewer has rejected it.
        Identity = "identity",
        Validity = "validity",
        Nationality = "nationality",
        Occupation = "occupation",
        Residence = "residence",
        Pictures = "pictures",
    }
}

text_enum! {
    /// The smallest thing that is asked for, or that a reviewer can reject.
    Part {
        Name = "real_name",
        Document = "id_card",
        Validity = "validity",
        /// With the sex.
        Nationality = "nationality",
        Occupation = "occupation",
        Residence = "residence",
        PictureFront = "picture_front",
        PictureBack = "picture_back",
    }
}

impl Part {
    pub(crate) fn item(self) -> Item {
        match self {
            Self::Name | Self::Document => Item::Identity,
            Self::Validity => Item::Validity,
            Self::Nationality => Item::Nationality,
            Self::Occupation => Item::Occupation,
            Self::Residence => Item::Residence,
            Self::PictureFront | Self::PictureBack => Item::Pictures,
        }
    }

    /// Whether a reissued document changes this.
    pub(super) fn is_renewed_with_document(self) -> bool {
        matches!(self.item(), Item::Validity | Item::Pictures)
    }
}

text_enum! {
    Side { Front = "picture_front", Back = "picture_back" }
}

impl Side {
    pub(crate) fn part(self) -> Part {
        match self {
            Self::Front => Part::PictureFront,
            Self::Back => Part::PictureBack,
        }
    }
}

text_enum! {
    /// The eight major groups of China's classification of occupations, in its order, and three for those in none.
    Occupation {
        Manager = "manager",
        Professional = "professional",
        Clerk = "clerk",
        Service = "service",
        Agriculture = "agriculture",
        Manufacturing = "manufacturing",
        Military = "military",
        Other = "other",
        Student = "student",
        Retired = "retired",
        None = "none",
    }
}

pub(crate) fn parse_residence(typed: &str) -> Parsed<String> {
    input::text(typed, 200)
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Expiry {
    /// The document's last day.
    On(Date),
    LongTerm,
}

impl Expiry {
    pub fn last_day(self) -> Option<Date> {
        if let Self::On(day) = self { Some(day) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Validity {
    pub from: Date,
    pub until: Expiry,
}

impl Validity {
    /// The field at fault, if no document could bear these dates. One that has expired could.
    pub fn fault(self, born: Option<Date>, today: Date) -> Option<(&'static str, InputError)> {
        Some(match self.until {
            Expiry::On(day) if day <= self.from => ("id_valid_until", InputError::EndsBeforeStart),
            _ if self.from > today => ("id_valid_from", InputError::DateInFuture),
            _ if born.is_some_and(|born| self.from < born) => ("id_valid_from", InputError::BeforeBirth),
            Expiry::On(day) if day > years_after(self.from, LONGEST_TERM_YEARS) => {
                ("id_valid_until", InputError::FarDate)
            }
            _ => return None,
        })
    }

    /// Whether these are the dates that a mainland resident's card gets, by the holder's age at its issue.
    pub fn is_usual_for(self, document: &Document) -> bool {
        let Some(born) = document.birth_date().filter(|_| document.is_a_mainland_residents()) else { return true };
        let terms = [(16, 5), (26, 10), (46, 20)];
        let term = terms.into_iter().find(|(below_age, _)| self.from < years_after(born, *below_age));
        match (term, self.until) {
            // A card that was issued on 29 February may end on either side of it.
            (Some((_, years)), Expiry::On(day)) => (day - years_after(self.from, years)).whole_days().abs() <= 1,
            (term, until) => term.is_none() && until == Expiry::LongTerm,
        }
    }
}

/// Has no `Debug`, so that it cannot end up in a log.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Particulars {
    pub validity: Option<Validity>,
    pub nationality: Option<Country>,
    pub sex: Option<Sex>,
    pub occupation: Option<Occupation>,
    /// Where they usually live.
    pub residence: Option<String>,
    /// The id of a stored picture.
    pub picture_front: Option<String>,
    pub picture_back: Option<String>,
}

impl Particulars {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub fn last_valid_day(&self) -> Option<Date> {
        self.validity?.until.last_day()
    }

    pub fn picture(&self, side: Side) -> Option<&String> {
        match side {
            Side::Front => self.picture_front.as_ref(),
            Side::Back => self.picture_back.as_ref(),
        }
    }

    pub fn picture_mut(&mut self, side: Side) -> &mut Option<String> {
        match side {
            Side::Front => &mut self.picture_front,
            Side::Back => &mut self.picture_back,
        }
    }

    pub fn pictures(&self) -> impl Iterator<Item = (Side, &String)> {
        Side::ALL.iter().filter_map(|side| Some((*side, self.picture(*side)?)))
    }

    /// What is known, apart from the pictures, under the names that forms, files and the bank share.
    pub fn fields(&self) -> impl Iterator<Item = (&'static str, Value)> + use<> {
        let all = [
            ("id_valid_from", json!(self.validity.map(|it| it.from))),
            ("id_valid_until", json!(self.last_valid_day())),
            ("id_long_term", json!(self.validity.map(|it| it.until == Expiry::LongTerm))),
            ("nationality", json!(self.nationality)),
            ("sex", json!(self.sex)),
            ("occupation", json!(self.occupation)),
            ("residence", json!(self.residence)),
        ];
        all.into_iter().filter(|(_, value)| !value.is_null())
    }

    /// With the nationality and the sex that the document's number gives, which no one is asked for.
    pub fn read_with(self, document: &Document) -> Self {
        Self { nationality: document.nationality().or(self.nationality), sex: document.sex().or(self.sex), ..self }
    }

    pub fn has(&self, part: Part) -> bool {
        match part {
            Part::Name | Part::Document => true,
            Part::Validity => self.validity.is_some(),
            Part::Nationality => self.nationality.is_some() && self.sex.is_some(),
            Part::Occupation => self.occupation.is_some(),
            Part::Residence => self.residence.is_some(),
            Part::PictureFront => self.picture_front.is_some(),
            Part::PictureBack => self.picture_back.is_some(),
        }
    }

    pub fn only(self, keeps: impl Fn(Part) -> bool) -> Self {
        Self {
            validity: self.validity.filter(|_| keeps(Part::Validity)),
            nationality: self.nationality.filter(|_| keeps(Part::Nationality)),
            sex: self.sex.filter(|_| keeps(Part::Nationality)),
            occupation: self.occupation.filter(|_| keeps(Part::Occupation)),
            residence: self.residence.filter(|_| keeps(Part::Residence)),
            picture_front: self.picture_front.filter(|_| keeps(Part::PictureFront)),
            picture_back: self.picture_back.filter(|_| keeps(Part::PictureBack)),
        }
    }

    /// Fills each gap from `other`.
    pub fn or(self, other: Self) -> Self {
        Self {
            validity: self.validity.or(other.validity),
            nationality: self.nationality.or(other.nationality),
            sex: self.sex.or(other.sex),
            occupation: self.occupation.or(other.occupation),
            residence: self.residence.or(other.residence),
            picture_front: self.picture_front.or(other.picture_front),
            picture_back: self.picture_back.or(other.picture_back),
        }
    }

    /// The parts in which these fill a gap in `present`.
    pub fn parts_beyond(&self, present: &Self) -> Vec<Part> {
        let filled = present.clone().or(self.clone());
        let differs = |part: &Part| filled.clone().only(|it| it == *part) != present.clone().only(|it| it == *part);
        Part::ALL.iter().copied().filter(differs).collect()
    }
}
