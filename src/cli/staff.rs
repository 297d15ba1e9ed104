use clap::Subcommand;
use serde_json::json;

use super::{Failure, Outcome, line_from_stdin, print, worded};
use crate::domain::password::Password;
use crate::domain::staff::parse_name;
use crate::service::console::team;
use crate::service::{Ctx, Error, Named};

#[derive(Subcommand)]
pub enum Command {
    /// Add a staff member, who enrols an authenticator at their first sign-in
    Add {
        name: String,
        #[arg(long, value_name = "viewer|support|admin")]
        role: String,
        /// Read the password from standard input
        #[arg(long, required = true)]
        password_stdin: bool,
    },
    /// Print every staff member
    List,
    /// Sign them out and keep them out
    Disable { name: String },
    /// Let someone who was disabled sign in again
    Enable { name: String },
    /// Forget their authenticator, and unlock them; someone who is disabled stays so
    Reset {
        name: String,
        /// Also set a new password, read from standard input
        #[arg(long)]
        password_stdin: bool,
    },
}

pub async fn run(ctx: &Ctx, command: Command) -> Outcome {
    let parsed = |name: &str| worded(ctx, parse_name(name).named("name"));
    let password = || worded(ctx, Password::new_from_page(&line_from_stdin()?).named("password"));
    let of_a_member = |outcome| match outcome {
        Err(Error::UserNotFound) => Err(Failure("no staff member has this name: see `kaihu staff list`".into())),
        outcome => worded(ctx, outcome),
    };
    match command {
        Command::Add { name, role, .. } => {
            let role = worded(ctx, role.parse().named("--role"))?;
            worded(ctx, team::add(ctx, parsed(&name)?, role, &password()?).await)
        }
        Command::List => {
            let all = worded(ctx, team::list(ctx).await)?;
            let rows = all.iter().map(|it| json!({"name": it.name, "role": it.role, "disabled": it.disabled, "enrolled": it.sealed_factor.is_some()}));
            print(format_args!("{:#}", json!(rows.collect::<Vec<_>>())))
        }
        Command::Disable { name } => of_a_member(team::set_access(ctx, parsed(&name)?, None, Some(true)).await),
        Command::Enable { name } => of_a_member(team::set_access(ctx, parsed(&name)?, None, Some(false)).await),
        Command::Reset { name, password_stdin } => {
            let password = password_stdin.then(password).transpose()?;
            of_a_member(team::reset(ctx, parsed(&name)?, password.as_ref()).await)
        }
    }
}
