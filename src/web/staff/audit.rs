use rocket::http::ContentType;
use rocket::{Route, get};
use serde::Serialize;
use time::UtcOffset;

use super::entry::{self, EntryView};
use super::visit::StaffVisit;
use crate::domain::event::Event;
use crate::domain::time::{Time, parse_date};
use crate::domain::user;
use crate::service::Fault;
use crate::service::console::logs::{self, PAGE};
use crate::service::kernel::workers;
use crate::sheet::{BYTE_ORDER_MARK, neutralised};
use crate::store::audit::{AuditEntry, AuditFilter};
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, download};
use crate::web::portal::sessions::event_key;

pub fn routes() -> Vec<Route> {
    rocket::routes![list, as_csv]
}

#[derive(Serialize)]
struct AuditView {
    entries: Vec<EntryView>,
    more: Option<String>,
    /// Each action's name and the key of its label.
    actions: Vec<(Event, String)>,
}

fn filter(form: &mut Form, zone: UtcOffset) -> Option<AuditFilter> {
    Some(AuditFilter {
        actor: form.optional("actor", entry::parse_actor)?,
        uid: form.optional("user", user::parse_uid)?,
        action: form.optional("action", str::parse)?,
        from: form.optional("from", parse_date)?.map(|day| Time::start_of(day, zone)),
        until: form.optional("to", parse_date)?.map(|day| Time::end_of(day, zone)),
    })
}

fn page(visit: &StaffVisit, form: &Form, found: &[(i64, AuditEntry)]) -> Reply {
    let view = AuditView {
        entries: found.iter().map(|(_, entry)| EntryView::new(visit, entry)).collect(),
        more: found.get(PAGE as usize - 1).map(|(id, _)| visit.continued("before", id)),
        actions: Event::ALL.iter().map(|event| (*event, event_key(*event))).collect(),
    };
    visit.page("staff/audit.html", form, view)
}

#[get("/staff/audit")]
async fn list(visit: StaffVisit<'_>) -> Reply {
    let mut form = Form::of_fields(&visit.query);
    let Some(filter) = filter(&mut form, visit.zone()) else { return page(&visit, &form, &[]) };
    page(&visit, &form, &logs::audit_page(&visit.ctx, filter, visit.before()).await?)
}

#[get("/staff/audit.csv")]
async fn as_csv(visit: StaffVisit<'_>) -> Reply {
    let mut form = Form::of_fields(&visit.query);
    if let Some(filter) = filter(&mut form, visit.zone())
        && let Some(entries) = form.accept(logs::audit_export(&visit.ctx, filter).await)?
    {
        let zone = visit.zone();
        let csv = workers::off_thread(move || write_csv(entries, zone).map_err(Fault::caused_by)).await?;
        return download(ContentType::CSV, "audit.csv", csv);
    }
    page(&visit, &form, &[])
}

fn write_csv(entries: Vec<(i64, AuditEntry)>, zone: UtcOffset) -> std::io::Result<Vec<u8>> {
    let mut csv = csv::Writer::from_writer(BYTE_ORDER_MARK.to_vec());
    csv.write_record(["id", "at", "actor", "address", "uid", "action", "changes", "reason"])?;
    for (id, AuditEntry { at, actor, address, uid, action, changes, reason }) in entries {
        let cells = [
            id.to_string(),
            at.rfc3339(zone),
            actor,
            address.unwrap_or_default(),
            uid.unwrap_or_default(),
            action.to_string(),
            changes,
            reason.unwrap_or_default(),
        ];
        csv.write_record(cells.map(|cell| neutralised(&cell)))?;
    }
    csv.into_inner().map_err(csv::IntoInnerError::into_error)
}
