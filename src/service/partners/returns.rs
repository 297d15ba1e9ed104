//! The signed address by which a browser goes back to a merchant.

use url::Url;

use super::authentication::secret_by_hash;
use crate::domain::registered_url;
use crate::domain::signature::sign_parameters;
use crate::service::kernel::{Fault, Named, Partner, ReadTx, Result};

/// Adds the parameters, `timestamp` and `sign` to the URL. It is signed with the secret that `secret_hash` names, since
/// during a rotation the merchant's server may know only that one.
pub(crate) fn signed_return(
    tx: &ReadTx,
    partner: &Partner,
    (return_url, secret_hash): (&str, Option<&str>),
    mut parameters: Vec<(&str, String)>,
) -> Result<Url> {
    let return_url = Url::parse(return_url).map_err(Fault::caused_by)?;
    partner.check_url(&return_url).named("return_url")?;
    parameters.push(("timestamp", tx.now.unix().to_string()));
    parameters.push(("sign", sign_parameters(secret_by_hash(tx.app, partner, secret_hash), &parameters)));
    Ok(registered_url::with_parameters(&return_url, &parameters))
}
