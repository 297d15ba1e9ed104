//! A partner's name and logo, as the pages of its flows show them.

use crate::service::kernel::Partner;
use crate::service::{Ctx, Result, partners};

pub struct Badge {
    pub name: String,
    /// Its path.
    pub logo: Option<String>,
}

impl Badge {
    /// `partner` must be from the registry's cache, since only that knows of logos.
    pub fn of(partner: &Partner) -> Self {
        let logo = partner.logo_version.as_ref().map(|version| format!("/static/partners/{}?v={version}", partner.id));
        Self { name: partner.name.clone(), logo }
    }

    /// `name` serves for a partner that is too new to be in the cache.
    pub async fn find(ctx: &Ctx, partner_id: &str, name: String) -> Result<Self> {
        Ok(Self { name, logo: partners::find(ctx, partner_id).await?.and_then(|partner| Self::of(&partner).logo) })
    }
}
