text_enum! {
    /// Who has stopped a user's funds. The funds stay stopped until every author has lifted their own stop.
    RestrictionAuthor {
        /// All staff together. They also own imported stops, and those of earlier releases.
        Staff = "staff",
        User = "user",
        /// The bank has frozen the account.
        Bank = "bank",
        /// The user's identity details are overdue, and the grace has run out.
        Details = "details",
    }
}
