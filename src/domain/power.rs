text_enum! {
    /// What a partner with the `manage` API may do.
    Power { Find = "find", Restrict = "restrict", Deny = "deny", Reports = "reports" }
}
