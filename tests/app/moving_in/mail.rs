use super::*;

fn with_login(smtp: &Smtp, scheme: &str, query: &str) -> String {
    format!("mail.url = '{scheme}://user:p%40ss@{}{query}'\nmail.from = 'accounts@example.com'", smtp.address)
}

#[tokio::test]
async fn only_a_refusal_of_the_recipient_or_the_content_is_final() {
    for (command, reply, state) in [
        ("AUTH", "550 用户无权登录", "queued"),
        ("MAIL", "501 请使用登录的账号", "queued"),
        ("RCPT", "501 mail from address must be same as authorization user", "queued"),
        ("RCPT", "550 Connection frequency limited", "queued"),
        ("RCPT", "452 邮箱已满", "queued"),
        (".", "554 发送频率过高", "queued"),
        ("RCPT", "554 5.7.1 Client host rejected: Access denied", "queued"),
        (".", "550 5.4.5 Daily sending quota exceeded", "queued"),
        ("RCPT", "550 User has no permission", "queued"),
        ("RCPT", "550 邮箱不存在", "failed"),
        (".", "554 内容含垃圾信息", "failed"),
        (".", "250 邮件已进入队列", "sent"),
        (".", "250", "sent"),
    ] {
        let smtp = Smtp::start().await;
        let site = Site::with(&with_login(&smtp, "smtp", "?tls=none")).await;
        smtp.reply_to(command, reply);
        site.browser()
            .get("/register")
            .await
            .submit(&[("identifier", EMAIL), ("password", PASSWORD), ("agree", "on")])
            .await;
        site.settle().await;
        let cause = if state == "sent" { "" } else { reply };
        assert_eq!(
            [site.home.select("state", "outbox"), site.home.select("last_error", "outbox")].concat(),
            [state, cause]
        );
        smtp.reply_to(command, "250 ok");
        site.advance(Duration::MINUTE);
        site.settle().await;
        assert_eq!(smtp.letters().len(), usize::from(state != "failed"), "{reply}");
    }
}

#[tokio::test]
async fn a_password_goes_encrypted_if_it_can_to_a_server_that_the_system_trusts() {
    let check = async |smtp: &Smtp, scheme, query, is_trusted: bool| {
        let home = Home::new(&with_login(smtp, scheme, query));
        std::fs::write(home.path("roots.pem"), if is_trusted { &smtp.certificate } else { "" }).unwrap();
        let mut command = home.command(&["check", "--send-to", EMAIL]);
        command.env("SSL_CERT_FILE", home.path("roots.pem"));
        let output = tokio::task::spawn_blocking(move || command.output()).await.unwrap().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    let smtp = Smtp::start().await;
    assert!(check(&smtp, "smtp", "", false).await.contains("certificate") && smtp.logins().is_empty());
    assert!(!check(&smtp, "smtp", "", true).await.contains("unencrypted"));
    smtp.reply_to("EHLO", "250-mail\r\n250 AUTH PLAIN");
    assert!(check(&smtp, "smtp", "?tls=required", true).await.contains("does not offer STARTTLS"));
    assert!(check(&smtp, "smtp", "", true).await.contains("warning: the mail server's password was sent unencrypted"));
    smtp.reply_to("", "TLS");
    check(&smtp, "smtps", "", true).await;
    assert_eq!((smtp.logins(), smtp.letters().len()), (vec![true, true, false, false, true, true], 3));
}
