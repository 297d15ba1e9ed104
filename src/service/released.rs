//! The paths and signatures that a release made public, for programs written against it. Nothing in this crate may
//! use them. Most are other names for what is in use. What exists only for those programs is marked deprecated.

pub mod accounts {
    pub use crate::service::account::accounts::Account;

    impl Account {
        #[deprecated = "Kaihu no longer uses it"]
        pub fn lets_in(&self, contact: &crate::domain::identifier::Contact) -> bool {
            self.trusts_code_to(contact)
        }
    }
}

pub mod activation {
    pub use crate::service::auth::activation::{Missing, activate, missing};
}

pub mod avatars {
    pub use crate::service::self_service::avatars::{jpeg, set, url};
}

pub mod backup {
    pub use crate::service::ops::backup::{back_up, copy_to, restore};
}

pub mod captcha {
    pub use crate::service::auth::captcha::{Answer, new_id, png, solution};
}

pub mod challenges {
    pub use crate::service::auth::answers::{answer, follow_link};
    pub use crate::service::auth::challenge_views::{ChallengeView, view, view_link};
    pub use crate::service::auth::challenges::resend;
    pub use crate::service::auth::passed::{Passed, Then};
}

pub mod channel {
    pub use crate::service::doors::channel::{
        ChannelRegistration as Application, Who, certify, check_free, look_up, register, reset_password,
        set_sales_manager,
    };
}

pub mod codes {
    pub use crate::service::auth::codes::send_for_partner;
}

pub mod connections {
    pub use crate::service::self_service::connections::{
        Authorised, Connections, HostedAt, LinkedPartner, own, revoke, unlink,
    };
}

pub mod contacts {
    pub use crate::service::auth::contact_changes::begin_change;
}

pub mod deliveries {
    pub use crate::service::ops::deliveries::{Delivery, Undelivered, body, claim, due_lanes, finish, sweep};
}

pub mod health {
    pub use crate::service::kernel::metrics::Metrics;
    pub use crate::service::ops::health::{check_bank, check_database, metrics};
}

pub mod identity {
    pub use crate::service::account::identity::Customer;
    pub use crate::service::self_service::real_name::verify;
}

pub mod member {
    pub use crate::service::doors::member::{
        Activation, CodeAnswer, Hosted, HostedRegistration as Application, Master, Proofs, Trade, WriteBack, activate,
        register, write_back,
    };
}

/// Re-exported by `service::opening`.
pub(super) mod in_opening {
    pub use crate::service::banking::holdings::{BankAccount, BankDetails};
    pub use crate::service::banking::operations::settle_due;
    pub use crate::service::partners::notifications::Report;

    pub mod requests {
        pub use crate::service::doors::open::{OpenRequest, Started, authenticate_page_call, query, register, start};
    }
}

/// Re-exported by `service::opening::steps`.
#[expect(deprecated, reason = "its function takes its struct")]
pub(super) mod in_opening_steps {
    use crate::domain::agreement::Agreement;
    use crate::domain::bank_card::BankCard;
    use crate::domain::document::Document;
    use crate::domain::real_name::RealName;
    use crate::service::opening::holder::OpeningDetails;
    use crate::service::opening::steps;
    use crate::service::{Ctx, Named, Result};

    #[deprecated = "Kaihu no longer uses it"]
    pub struct Application {
        pub name: Option<RealName>,
        pub document: Option<Document>,
        pub card: BankCard,
    }

    /// The caller vouches that the person has accepted the terms and checked the card's number.
    #[deprecated = "it cannot take the mobile that the card's bank holds"]
    pub async fn open(ctx: &Ctx, token: Option<String>, application: Application) -> Result<()> {
        let Application { name, document, card } = application;
        let card = card.clone().confirm(Some(&card)).named("bank_card")?;
        steps::submit_details(
            ctx,
            token,
            OpeningDetails { name, document, birth_date: None, card, mobile: None },
            Agreement::default(),
        )
        .await
    }
}

pub mod password_changes {
    use crate::domain::local_path::LocalPath;
    use crate::domain::password::Password;
    use crate::service::auth::password_changes;
    pub use crate::service::auth::password_changes::{begin_reset, finish_reset};
    pub use crate::service::auth::pay_password_changes::change_payment;
    use crate::service::auth::pay_password_changes::{self, InsteadOfPayPassword};
    use crate::service::{Ctx, Result};

    /// It has no way to give a new token, so the caller keeps the one that it has, as an app does.
    #[deprecated = "it cannot give the session a new token"]
    pub async fn change_login(ctx: &Ctx, old: &Password, new: &Password) -> Result<()> {
        password_changes::change_login(&ctx.with(|caller| caller.browser = None), old, new).await.map(drop)
    }

    /// It takes no card number, so it refuses a user who has a bank account.
    #[deprecated = "it refuses a user who has a bank account"]
    pub async fn reset_payment(
        ctx: &Ctx,
        login: &Password,
        id_number: String,
        new: &Password,
        next: Option<LocalPath>,
    ) -> Result<String> {
        let shown = InsteadOfPayPassword { login_password: login.clone(), id_number, card: String::new() };
        pay_password_changes::reset_payment(ctx, shown, new, next).await
    }
}

pub mod privacy {
    use crate::domain::password::Password;
    pub use crate::service::self_service::closing::{Closure, close_own};
    use crate::service::self_service::privacy;
    use crate::service::{Ctx, Fault, Result};
    use rocket::futures::TryStreamExt;

    /// With the ID and card numbers masked.
    #[deprecated = "it cannot unmask the numbers"]
    pub async fn download(ctx: &Ctx, password: &Password) -> Result<serde_json::Value> {
        let json = privacy::download(ctx, password, None).await?.try_concat().await?;
        serde_json::from_slice(&json).map_err(Fault::caused_by)
    }
}

pub mod profile {
    pub use crate::service::account::details::Details;
    pub use crate::service::self_service::profile::{Profile, own, set_language, update};
}

pub mod proof {
    pub use crate::service::auth::contact_changes::begin_proof as begin;
}

pub mod random {
    pub use crate::service::kernel::random::{bytes, code, customer_no, id, letters_and_digits, number, stretch};
}

pub mod registration {
    use crate::domain::agreement::Agreement;
    use crate::service::auth::registration;
    pub use crate::service::auth::registration::SignUp as Application;
    use crate::service::{Ctx, Result};

    /// The caller vouches that the person has accepted the terms.
    #[deprecated = "it takes no proof that the terms were accepted"]
    pub async fn begin(ctx: &Ctx, application: Application) -> Result<String> {
        registration::begin(ctx, application, Agreement::default()).await
    }
}

pub mod sessions {
    pub use crate::service::auth::sessions::{AuditEntry, Session, is_live, keep_alive, resume, sign_out};
    use crate::service::self_service::devices;
    pub use crate::service::self_service::devices::{Activity, activity};
    use crate::service::{Ctx, Result};

    #[deprecated = "it cannot give the browser its new cookie"]
    pub async fn end_others(ctx: &Ctx, id: Option<String>) -> Result<()> {
        devices::end_others(&ctx.with(|caller| caller.browser = None), id).await.map(drop)
    }
}

pub mod sign_in {
    pub use crate::service::auth::sign_in::{Captcha, Who, with_code, with_password};
}

pub mod sso {
    use crate::service::doors::hand_over;
    pub use crate::service::doors::hand_over::{is_a_services_origin, offered_account};
    pub use crate::service::doors::sso::{Service, Validation, Verdict, issue, service, validate};
    use crate::service::kernel::WriteOptions;
    use crate::service::{Ctx, Result};

    /// The caller goes on with the token that it gave.
    #[deprecated = "it cannot give the browser a token of its own"]
    pub async fn hand_over(ctx: &Ctx, token: String) -> Result<()> {
        ctx.write_with(WriteOptions::UNSYNCED, move |tx| hand_over::claim(tx, &token).map(drop)).await
    }
}

pub mod staff {
    pub use crate::service::console::team::{StaffRow, add, list, reset, set_access};

    pub mod sign_in {
        pub use crate::service::auth::staff_sign_in::{
            SignedIn, change_password, enrol, enrolment, resume, sign_in, sign_out,
        };
    }
}

pub mod support {
    pub use crate::service::console::{actions, dossier, logs, overview, search};
}

pub mod transfer {
    use crate::service::console::transfer::export_full_page;
    pub use crate::service::console::transfer::{Importer, Record, Verdict, keep_upload, kept_upload};
    use crate::service::{Ctx, Result};

    /// The users after this uid, without their passwords, and the uid to go on from if there may be more.
    pub async fn export_page(ctx: &Ctx, after: String) -> Result<(Vec<Record>, Option<String>)> {
        let (page, next) = export_full_page(ctx, after).await?;
        Ok((page.into_iter().map(|it| it.record).collect(), next))
    }

    impl Importer {
        /// One transaction, and one verdict for each record. No message is sent.
        #[deprecated = "one long transaction holds up other writes"]
        pub async fn take(&mut self, records: Vec<Record>) -> Result<Vec<Verdict>> {
            let outcomes = self.take_within(records.into_iter().map(Into::into).collect(), |_| None).await?;
            Ok(outcomes.into_iter().map(|it| it.verdict).collect())
        }
    }
}

pub mod wallet {
    use crate::domain::code::Code;
    use crate::domain::mobile::Mobile;
    use crate::domain::password::Password;
    use crate::service::account::accounts::Account;
    use crate::service::doors::wallet;
    pub use crate::service::doors::wallet::{
        Standing, WalletRegistration as Application, authenticate, bank_accounts, change_mobile, change_password, find,
        register, standing, try_code, update,
    };
    use crate::service::{Ctx, Result};

    #[deprecated = "it refuses a user who has an authenticator"]
    pub async fn sign_in(ctx: &Ctx, mobile: Mobile, password: &Password) -> Result<(Account, String)> {
        wallet::sign_in(ctx, mobile, password, None, Vec::new()).await
    }

    #[deprecated = "it refuses a user who has an authenticator"]
    pub async fn reset_password(ctx: &Ctx, mobile: Mobile, code: Code, password: &Password) -> Result<()> {
        wallet::reset_password(ctx, mobile, code, password, None).await
    }
}

/// Re-exported by `service::partners`.
pub(super) mod in_partners {
    use crate::service::partners::{Rotated, Rotation, Secrets, rotate_only};
    use crate::service::{Ctx, Result};

    #[deprecated = "use the command `kaihu partner rotate`"]
    pub async fn rotate(ctx: &Ctx, id: String, rotation: Rotation) -> Result<Secrets> {
        rotate_only(ctx, id, Rotated::Both, rotation).await
    }
}
