//! The support console. Roles are checked by the services; pages only hide what would be refused.
//! The exception is a partner's settings page, which checks the role itself because reading the registry needs none.

mod approval;
mod audit;
mod bank_matters;
mod deliveries;
mod deny_list;
mod entry;
mod guide;
mod import;
mod overview;
mod partners;
mod passkeys;
mod reports;
mod restriction_lists;
mod review;
mod search;
mod sign_in;
mod summary;
mod task_page;
mod tasks;
mod team;
mod user;
mod user_state;
mod visit;
mod whole_record;

use rocket::Route;

pub use self::tasks::Task;

pub fn routes() -> Vec<Route> {
    [
        sign_in::routes(),
        overview::routes(),
        search::routes(),
        user::routes(),
        whole_record::routes(),
        review::routes(),
        task_page::routes(),
        deliveries::routes(),
        partners::routes(),
        passkeys::routes(),
        audit::routes(),
        team::routes(),
        import::routes(),
        reports::routes(),
        deny_list::routes(),
        restriction_lists::routes(),
        guide::routes(),
    ]
    .concat()
}
