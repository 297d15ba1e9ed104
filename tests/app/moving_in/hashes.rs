use argon2::password_hash::{PasswordHasher, SaltString};

use super::*;

/// Made with Python's hashlib: Django's four, two PHC strings, and Spring's three.
pub const HASHES: [&str; 9] = [
    "pbkdf2_sha256$1000$salty$kJD8fjkrVZqtmZWJUZtqAMuVUlkfrYwtDo2rZ4JEIFw=",
    "pbkdf2_sha1$1000$salty$SQC9wvG+gB4vNTn5x4OZtNuDGCM=",
    "scrypt$16$salty$8$1$AbP+NABFpON1WmXlUGqLigOCch6Qw3fyroPMrcDqCDSHYxSq3EIeKk99HyhWcQfE5ffVcNHsmtXCyDOUpePehw==",
    "md5$salty$01806d54eac5c3ea3c28a87cac368f41",
    "$scrypt$ln=4,r=8,p=1$c2FsdHlzYWx0$TSZh1eN8g0EEByzAqNXC+Uhc8QBQhbvxvBJ1k9p/IhE",
    "$pbkdf2-sha512$1000$c2FsdHlzYWx0$Otih2.E6HXpu1ZD5BjoF5Z7HsjXTNfVBi7Q7ee7.paARF7rIsmcvjaksj9g4JqzGzXBpHXAlmD0xT3ueLg9cEQ",
    "{scrypt}$40801$c2FsdHlzYWx0$TSZh1eN8g0EEByzAqNXC+Uhc8QBQhbvxvBJ1k9p/IhE=",
    "{SHA-256}{salty}d6d6a5e2c9f296e7f92a59e254dcc41f44363e2c200706e103a72f3f8568a1b4",
    "{pbkdf2}73616c747973616cd3b0761961ca33c2ecbbd40eeb832a4c8b194c1e73b4e8d25ecdbf9c23603e1a",
];

#[tokio::test]
async fn a_hash_that_names_its_algorithm_signs_in_and_becomes_ours() {
    let site = Site::start().await;
    let cheap = argon2::Argon2::from(argon2::Params::new(64, 1, 1, None).unwrap());
    let argon2 = cheap
        .hash_password(OLD_PASSWORD.as_bytes(), &SaltString::encode_b64(b"saltysalt").unwrap())
        .unwrap()
        .to_string();
    let bcrypt = bcrypt::hash(OLD_PASSWORD, 4).unwrap();
    let made =
        [format!("argon2{argon2}"), format!("{{argon2}}{argon2}"), argon2, format!("{{bcrypt}}{bcrypt}"), bcrypt];
    let all: Vec<_> = HASHES.into_iter().chain(made.iter().map(String::as_str)).collect();
    let rows: String = all.iter().zip(0..).map(|(hash, n)| format!("user{n}\t{hash}\n")).collect();
    import(&site.home, format!("username\tpassword\n{rows}nobody\t!unusable\n"), &[]).await.succeeded();
    for (hash, n) in all.iter().zip(0..) {
        let name = format!("user{n}");
        assert!(!site.sign_in(&name, PASSWORD).await.is_signed_in().await && signs_in(&site, &name).await, "{hash}");
    }
    assert_eq!(
        [site.home.count("passwords"), site.home.count("passwords WHERE hash LIKE '$argon2id$%'")],
        [all.len(); 2]
    );
}

#[tokio::test]
async fn a_hash_that_would_cost_too_much_is_refused() {
    let tail = "c2FsdHlzYWx0$c2FsdHlzYWx0c2FsdHlzYWx0";
    let heads = [
        "pbkdf2_sha256$4000000000",
        "$argon2id$v=19$m=4000000,t=1,p=1",
        "$argon2id$v=19$m=64,t=4000000,p=1",
        "$scrypt$ln=30,r=8,p=1",
        "$scrypt$ln=200,r=8,p=1",
    ];
    let rows: String = heads.iter().zip(0..).map(|(head, n)| format!("user{n}\t{head}${tail}\n")).collect();
    let said = import(&Home::new(""), format!("username\tpassword\n{rows}"), &[]).await.stderr;
    assert_eq!(said.matches("too much time or memory").count(), heads.len(), "{said}");
}

#[tokio::test]
async fn a_salt_needs_its_scheme_which_can_be_tried_on_a_known_user() {
    let (site, scheme) = (Site::start().await, "md5(md5(password)+salt)");
    let file = format!("mobile,password_md5,salt\n{MOBILE},{},x7k2p9\n", md5(&(md5(OLD_PASSWORD) + "x7k2p9")));
    import(&site.home, &file, &[]).await.failed_saying("salt");
    import(&site.home, &file, &["--password-scheme", "md5(pasword)"]).await.failed_saying("--password-scheme");
    for (scheme, is_right) in [("md5(password + salt)", false), (scheme, true)] {
        let trial = ["import", "users", "--dry-run", "--password-scheme", scheme, "--try-password-stdin", MOBILE];
        assert_eq!(site.home.run_with(&trial, &format!("{OLD_PASSWORD}\n")).await.code == Some(0), is_right);
    }
    assert_eq!(site.home.count("users"), 0);
    import(&site.home, &file, &["--password-scheme", scheme]).await.succeeded();
    site.partner("app", "wallet").await.wallet_login(MOBILE, OLD_PASSWORD).await.errcode(0);
}

#[tokio::test]
async fn keycloaks_export_is_read() {
    let site = Site::start().await;
    let credential = json!({
        "type": "password",
        "secretData": json!({"value": "JuSwpyjjKvuKj63FRHPlzp9JfjyUbZU8MdZWNPz9KcYJvPXCHVHGbdQnoXb3ftzz4YkHM6Kimp31SpgpQr6UOA==", "salt": "c2FsdHlzYWx0"}).to_string(),
        "credentialData": json!({"hashIterations": 1000, "algorithm": "pbkdf2-sha256"}).to_string(),
    });
    let realm = json!({"realm": "shop", "clients": [{"id": 1}], "users": [
        {"id": "00000000-0000-4000-8000-000000000001", "username": EMAIL, "email": EMAIL, "emailVerified": true, "enabled": true,
         "createdTimestamp": 1_584_169_740_000_u64, "credentials": [{"type": "otp"}, credential]},
        {"username": "second", "enabled": false, "attributes": {"phoneNumber": [MOBILE]}},
        {"username": "service-account-x", "serviceAccountClientId": "x"},
    ]});
    import(&site.home, format!("{realm:#}"), &[]).await.succeeded();
    assert!(signs_in(&site, EMAIL).await);
    assert_eq!(site.home.select("standing", "users ORDER BY created_at"), ["normal", "disabled"]);
}

/// The vectors of ASP.NET Core's own tests: version 2, and version 3 with each of its three hash functions.
#[tokio::test]
async fn asp_net_identitys_hashes_sign_in() {
    let site = Site::start().await;
    let hashes = [
        "AAABAgMEBQYHCAkKCwwNDg+ukCEMDf0yyQ29NYubggHIVY0sdEUfdyeM+E1LtH1uJg==",
        "AQAAAAAAAAD6AAAAEAhftMyfTJylOlZT+eEotFXd1elee8ih5WsjXaR3PA9M",
        "AQAAAAEAACcQAAAAEAABAgMEBQYHCAkKCwwNDg+yWU7rLgUwPZb1Itsmra7cbxw2EFpwpVFIEtP+JIuUEw==",
        "AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw",
    ];
    let rows: String = hashes.iter().zip(0..).map(|(hash, n)| format!("user{n},{hash}\n")).collect();
    let cut_short = "short,AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4A=\n";
    import(&site.home, format!("UserName,PasswordHash\n{rows}{cut_short}"), &[]).await;
    assert_eq!(site.home.count("users"), hashes.len());
    for name in (0..hashes.len()).map(|n| format!("user{n}")) {
        assert!(
            !signs_in(&site, &name).await && site.sign_in(&name, "my password").await.is_signed_in().await,
            "{name}"
        );
    }
}
