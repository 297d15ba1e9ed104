//! The tables, the same on both databases.

diesel::table! {
    installation (id) {
        id -> Integer,
        key_id -> Text,
        key_generation -> BigInt,
    }
}

diesel::table! {
    keyring (key_id) {
        key_id -> Text,
        sealed_ring -> Text,
    }
}

diesel::table! {
    stash (id) {
        id -> Text,
        sealed_value -> Text,
        expires_at -> BigInt,
    }
}

diesel::table! {
    partners (id) {
        id -> Text,
        name -> Text,
        apis -> Text,
        urls -> Text,
        sealed_secrets -> Text,
        disabled -> Bool,
        created_at -> BigInt,
        allowed_addresses -> Text,
        events_url -> Nullable<Text>,
        webhook_overlap_until -> Nullable<BigInt>,
        oidc_client -> Nullable<Text>,
    }
}

diesel::table! {
    customers (customer_no) {
        customer_no -> Text,
        sealed_identity -> Text,
        name_index -> Text,
        verified_by -> Text,
        created_at -> BigInt,
    }
}

diesel::table! {
    users (uid) {
        uid -> Text,
        user_no -> Text,
        status -> Text,
        standing -> Text,
        locked -> Bool,
        funds_stopped -> Bool,
        nickname -> Nullable<Text>,
        address -> Nullable<Text>,
        avatar_url -> Nullable<Text>,
        language -> Text,
        source -> Text,
        device -> Nullable<Text>,
        referrer_uid -> Nullable<Text>,
        sales_no -> Nullable<Text>,
        sales_bound_at -> Nullable<BigInt>,
        customer_no -> Nullable<Text>,
        sealed_pending_identity -> Nullable<Text>,
        pending_name_index -> Nullable<Text>,
        security_mobile -> Nullable<Text>,
        security_email -> Nullable<Text>,
        pending_email -> Nullable<Text>,
        terms_version -> Nullable<Text>,
        terms_accepted_at -> Nullable<BigInt>,
        created_at -> BigInt,
        activated_at -> Nullable<BigInt>,
        closure_requested_at -> Nullable<BigInt>,
        import_hash -> Nullable<Text>,
    }
}

diesel::table! {
    identifiers (kind, value) {
        kind -> Text,
        value -> Text,
        uid -> Text,
        as_typed -> Nullable<Text>,
        last_four -> Nullable<Text>,
        proven -> Bool,
        bound_at -> BigInt,
    }
}

diesel::table! {
    passwords (owner, kind) {
        owner -> Text,
        kind -> Text,
        hash -> Text,
        stamp -> Text,
    }
}

diesel::table! {
    lockouts (subject, kind) {
        subject -> Text,
        kind -> Text,
        failures -> Integer,
        resets_at -> BigInt,
    }
}

diesel::table! {
    subscriptions (owner, service) {
        owner -> Text,
        service -> Text,
    }
}

diesel::table! {
    avatars (uid) {
        uid -> Text,
        jpeg -> Binary,
    }
}

diesel::table! {
    sessions (id) {
        id -> Text,
        token_hash -> Text,
        uid -> Text,
        app_id -> Nullable<Text>,
        method -> Text,
        address -> Nullable<Text>,
        user_agent -> Nullable<Text>,
        created_at -> BigInt,
        last_used_at -> BigInt,
        expires_at -> BigInt,
    }
}

diesel::table! {
    codes (scope, contact) {
        scope -> Text,
        contact -> Text,
        id -> Text,
        code_hash -> Text,
        link_hash -> Nullable<Text>,
        uid -> Nullable<Text>,
        wrong_guesses -> Integer,
        expires_at -> BigInt,
        partner_id -> Nullable<Text>,
    }
}

diesel::table! {
    challenges (id) {
        id -> Text,
        contact -> Text,
        uid -> Nullable<Text>,
        browser_hash -> Nullable<Text>,
        sealed_details -> Text,
        state -> Text,
        expires_at -> BigInt,
        session_id -> Nullable<Text>,
        sealed_evidence -> Nullable<Text>,
    }
}

diesel::table! {
    counters (name) {
        name -> Text,
        used -> Integer,
        resets_at -> BigInt,
    }
}

diesel::table! {
    partner_links (partner_id, partner_user_id) {
        partner_id -> Text,
        partner_user_id -> Text,
        uid -> Text,
        account_shared -> Bool,
        notify_url -> Nullable<Text>,
        created_at -> BigInt,
        in_question -> Bool,
        is_borrower -> Nullable<Bool>,
        flow_ended -> Nullable<Text>,
    }
}

diesel::table! {
    flows (token_hash) {
        token_hash -> Text,
        partner_id -> Text,
        partner_user_id -> Text,
        uid -> Nullable<Text>,
        sealed_holder -> Text,
        notify_url -> Text,
        return_url -> Text,
        state -> Text,
        expires_at -> BigInt,
        order_no -> Nullable<Text>,
        sealed_token -> Nullable<Text>,
        secret_hash -> Nullable<Text>,
        least_cap_fen -> Nullable<BigInt>,
        least_expiry -> Nullable<BigInt>,
        changes_card -> Bool,
        asks_what_is_due -> Bool,
        milestone -> Nullable<Text>,
    }
}

diesel::table! {
    bank_accounts (uid, kind) {
        uid -> Text,
        kind -> Text,
        sealed_details -> Text,
        trade_password_set -> Bool,
        opened_at -> BigInt,
        suspended -> Bool,
        sealed_account_no -> Nullable<Text>,
        is_closed -> Bool,
        is_imported -> Bool,
        has_matched -> Bool,
        card_index -> Nullable<Text>,
        sealed_mobile -> Nullable<Text>,
    }
}

diesel::table! {
    authorisations (uid, partner_id) {
        uid -> Text,
        partner_id -> Text,
        cap_fen -> BigInt,
        expires_at -> BigInt,
        granted_at -> BigInt,
        review_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    bank_operations (id) {
        id -> BigInt,
        idempotency_key -> Text,
        uid -> Text,
        partner_id -> Text,
        flow_hash -> Nullable<Text>,
        kind -> Text,
        state -> Text,
        sealed_request -> Nullable<Text>,
        document_index -> Nullable<Text>,
        decline_reason -> Nullable<Text>,
        created_at -> BigInt,
        next_check_at -> BigInt,
        awaits_staff -> Bool,
        sealed_card -> Nullable<Text>,
        waits_for -> Nullable<Text>,
        sealed_prompt -> Nullable<Text>,
        expected_by -> Nullable<BigInt>,
        give_up_at -> Nullable<BigInt>,
        stuck_at -> Nullable<BigInt>,
        turn -> BigInt,
        is_withdrawn -> Bool,
        last_error -> Nullable<Text>,
        declined_field -> Nullable<Text>,
        bank_code -> Nullable<Text>,
        sealed_bank_message -> Nullable<Text>,
        is_before_link -> Bool,
    }
}

diesel::table! {
    bank_checks (uid) {
        uid -> Text,
        due_at -> Nullable<BigInt>,
        is_after_restore -> Bool,
    }
}

diesel::table! {
    bank_differences (uid, kind, partner_id) {
        uid -> Text,
        kind -> Text,
        partner_id -> Text,
        at_the_bank -> Text,
        found_at -> BigInt,
        was_acted_on -> Bool,
        is_settled -> Bool,
    }
}

diesel::table! {
    agreement_texts (hash) {
        hash -> Text,
        kind -> Text,
        is_markdown -> Bool,
        body -> Text,
    }
}

diesel::table! {
    agreement_versions (terms_version, kind, language) {
        terms_version -> Text,
        kind -> Text,
        language -> Text,
        hash -> Text,
    }
}

diesel::table! {
    consents (id) {
        id -> BigInt,
        uid -> Text,
        sealed_consent -> Text,
    }
}

diesel::table! {
    bank_tally (id) {
        id -> BigInt,
        since -> BigInt,
        checked -> BigInt,
        differing -> BigInt,
        halted_at -> Nullable<BigInt>,
        resume_after -> Nullable<Text>,
    }
}

diesel::table! {
    sandbox_bank (idempotency_key) {
        idempotency_key -> Text,
        kind -> Text,
        outcome -> Text,
    }
}

diesel::table! {
    outbox (id) {
        id -> BigInt,
        message_id -> Text,
        channel -> Text,
        lane -> Text,
        uid -> Nullable<Text>,
        partner_id -> Nullable<Text>,
        recipient -> Text,
        template -> Text,
        sealed_body -> Nullable<Text>,
        state -> Text,
        attempts -> Integer,
        last_error -> Nullable<Text>,
        created_at -> BigInt,
        next_attempt_at -> BigInt,
        expires_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    audit (id) {
        id -> BigInt,
        at -> BigInt,
        actor -> Text,
        address -> Nullable<Text>,
        uid -> Nullable<Text>,
        action -> Text,
        changes -> Text,
        reason -> Nullable<Text>,
    }
}

diesel::table! {
    events (id) {
        id -> BigInt,
        at -> BigInt,
        name -> Text,
        uid -> Nullable<Text>,
    }
}

diesel::table! {
    hosted_users (user_no) {
        user_no -> Text,
        uid -> Text,
        platform_id -> Text,
        locked -> Bool,
        funds_stopped -> Bool,
        created_at -> BigInt,
    }
}

diesel::table! {
    write_backs (platform_id, trade_no) {
        platform_id -> Text,
        trade_no -> Text,
        request_hash -> Text,
        user_no -> Text,
        master_user_no -> Text,
        customer_no -> Nullable<Text>,
        locked -> Bool,
        funds_stopped -> Bool,
        created_at -> BigInt,
    }
}

diesel::table! {
    tickets (ticket_hash) {
        ticket_hash -> Text,
        session_id -> Text,
        uid -> Text,
        partner_id -> Text,
        service -> Text,
        from_password -> Bool,
        sealed_ticket -> Nullable<Text>,
        expires_at -> BigInt,
    }
}

diesel::table! {
    staff (name) {
        name -> Text,
        role -> Text,
        disabled -> Bool,
        sealed_factor -> Nullable<Text>,
        created_at -> BigInt,
    }
}

diesel::table! {
    first_passwords (name) {
        name -> Text,
        expires_at -> BigInt,
    }
}

diesel::table! {
    staff_sessions (token_hash) {
        token_hash -> Text,
        name -> Text,
        sealed_secret -> Nullable<Text>,
        created_at -> BigInt,
        expires_at -> BigInt,
    }
}

diesel::table! {
    uploads (id) {
        id -> Text,
        sealed_file -> Binary,
        expires_at -> BigInt,
    }
}

diesel::table! {
    safeguards (subject) {
        subject -> Text,
        browser_epoch -> BigInt,
        held_until -> Nullable<BigInt>,
        contact_lost_at -> Nullable<BigInt>,
        hold_id -> Nullable<Text>,
        hold_author -> Text,
        hold_paused_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    authentications (session_id, method) {
        session_id -> Text,
        method -> Text,
        at -> BigInt,
        counts_as -> BigInt,
        enough_alone_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    rest_tokens (session_id) {
        session_id -> Text,
        token_hash -> Text,
    }
}

diesel::table! {
    former_ties (tie_hash) {
        tie_hash -> Text,
        is_closed -> Bool,
    }
}

diesel::table! {
    unannounced_restrictions (uid) {
        uid -> Text,
    }
}

diesel::table! {
    feed (id) {
        id -> BigInt,
        partner_id -> Text,
        place -> Nullable<BigInt>,
        at -> BigInt,
        sealed_event -> Text,
    }
}

diesel::table! {
    feed_heads (partner_id) {
        partner_id -> Text,
        last_place -> BigInt,
        swept_to -> BigInt,
    }
}

diesel::table! {
    identity_checks (question_hash) {
        question_hash -> Text,
        finding -> Text,
        expires_at -> BigInt,
    }
}

diesel::table! {
    retained_identities (uid) {
        uid -> Text,
        sealed_record -> Text,
        expires_at -> BigInt,
    }
}

diesel::table! {
    approvals (uid) {
        uid -> Text,
        id -> Text,
        asked_by -> Text,
        reason -> Text,
        sealed_change -> Text,
        created_at -> BigInt,
    }
}

diesel::table! {
    signing_keys (id) {
        id -> Text,
        algorithm -> Text,
        public_jwk -> Text,
        sealed_key -> Text,
        signs_from -> BigInt,
        retired_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    grants (uid, partner_id, api) {
        uid -> Text,
        partner_id -> Text,
        api -> Text,
        scopes -> Text,
        granted_at -> BigInt,
    }
}

diesel::table! {
    token_families (id) {
        id -> Text,
        uid -> Text,
        partner_id -> Text,
        session_id -> Text,
        scopes -> Text,
        methods -> Text,
        authenticated_at -> BigInt,
        sealed_terms -> Nullable<Text>,
        current_hash -> Nullable<Text>,
        previous_hash -> Nullable<Text>,
        issued_at -> BigInt,
        is_signed_out -> Bool,
        expires_at -> BigInt,
    }
}

diesel::table! {
    access_tokens (token_hash) {
        token_hash -> Text,
        family_id -> Nullable<Text>,
        partner_id -> Text,
        scopes -> Text,
        secret_hash -> Nullable<Text>,
        expires_at -> BigInt,
    }
}

diesel::table! {
    authenticators (uid) {
        uid -> Text,
        sealed_factor -> Text,
        created_at -> BigInt,
    }
}

diesel::table! {
    passkeys (id) {
        id -> Text,
        owner -> Text,
        name -> Text,
        sealed_credential -> Text,
        created_at -> BigInt,
        last_used_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    upstream_links (subject_hash) {
        subject_hash -> Text,
        uid -> Text,
        provider -> Text,
        created_at -> BigInt,
    }
}

diesel::table! {
    origins (owner, credential) {
        owner -> Text,
        credential -> Text,
        made_at -> BigInt,
        made_with -> BigInt,
        counts_as -> BigInt,
        session_id -> Nullable<Text>,
        hold_id -> Nullable<Text>,
    }
}

diesel::table! {
    undo_items (uid, item) {
        uid -> Text,
        item -> Text,
        contact -> Nullable<Text>,
        sealed_value -> Text,
        created_at -> BigInt,
    }
}

diesel::table! {
    restrictions (uid, kind, author) {
        uid -> Text,
        kind -> Text,
        author -> Text,
    }
}

diesel::table! {
    person_records (uid) {
        uid -> Text,
        sealed_record -> Text,
        queued_at -> Nullable<BigInt>,
    }
}

diesel::table! {
    person_history (id) {
        id -> BigInt,
        uid -> Text,
        sealed_entry -> Text,
    }
}

diesel::table! {
    person_rounds (name) {
        name -> Text,
        last_uid -> Nullable<Text>,
    }
}

diesel::table! {
    pictures (id) {
        id -> Text,
        uid -> Text,
        sealed_key -> Text,
        expires_at -> Nullable<BigInt>,
        encrypted_jpeg -> Binary,
    }
}

diesel::table! {
    payments (token_hash) {
        token_hash -> Text,
        partner_id -> Text,
        order_no -> Text,
        uid -> Text,
        amount_fen -> BigInt,
        purpose -> Text,
        state -> Text,
        sealed_details -> Text,
        created_at -> BigInt,
        confirmed_at -> Nullable<BigInt>,
        expires_at -> Nullable<BigInt>,
        ended_at -> Nullable<BigInt>,
        request_id -> Nullable<Text>,
    }
}

diesel::table! {
    deny_list (id) {
        id -> BigInt,
        value_index -> Text,
        author -> Text,
        kind -> Text,
        label -> Text,
        reason -> Text,
        created_at -> BigInt,
    }
}

diesel::table! {
    denied_holders (entry_id, uid) {
        entry_id -> BigInt,
        uid -> Text,
        listed_at -> BigInt,
    }
}

diesel::table! {
    figures (id) {
        id -> BigInt,
        day -> Text,
        partner_id -> Text,
        counts -> Text,
        is_sum -> Bool,
    }
}

diesel::table! {
    sequences (uid, partner_id) {
        uid -> Text,
        partner_id -> Text,
        latest -> BigInt,
    }
}

diesel::table! {
    partner_extras (partner_id) {
        partner_id -> Text,
        notify_url -> Nullable<Text>,
        logo_version -> Nullable<Text>,
        logo -> Nullable<Binary>,
    }
}

diesel::allow_tables_to_appear_in_same_query!(partner_extras, partners);
diesel::allow_tables_to_appear_in_same_query!(customers, users);
diesel::allow_tables_to_appear_in_same_query!(access_tokens, token_families);

diesel::allow_tables_to_appear_in_same_query!(flows, partners);

diesel::allow_tables_to_appear_in_same_query!(authorisations, users);
