//! The document's examples, limits and schemas, held against what the server does.

use super::*;

const JSON: &str = "/content/application~1json";

/// The ways in which a value is not as its schema says.
fn misfits(path: &str, schema: &Value, value: &Value) -> Vec<String> {
    let kind = match value {
        Value::Object(_) => "object",
        Value::Array(_) => "array",
        Value::String(_) => "string",
        Value::Number(_) => "integer",
        Value::Bool(_) => "boolean",
        Value::Null => "null",
    };
    let fits = schema["type"] == kind && schema["enum"].as_array().is_none_or(|values| values.contains(value));
    let lacking =
        schema["required"].as_array().into_iter().flatten().filter(|name| value.get(name.as_str().unwrap()).is_none());
    let members = value
        .as_object()
        .into_iter()
        .flatten()
        .flat_map(|(name, it)| misfits(&format!("{path}.{name}"), &schema["properties"][name], it));
    let items = value.as_array().into_iter().flatten().flat_map(|it| misfits(path, &schema["items"], it));
    let own = (!fits)
        .then(|| format!("{path} is {value}"))
        .into_iter()
        .chain(lacking.map(|name| format!("{path} lacks {name}")));
    own.chain(members).chain(items).collect()
}

#[tokio::test]
async fn each_example_fits_its_schema_and_is_understood_and_each_length_is_the_limit() {
    let upstreams = Upstreams::start().await;
    let site = Site::with(&upstreams.settings()).await;
    let arguments = [
        "partner",
        "add",
        "shop",
        "--name",
        "Shop",
        "--api",
        EVERY_API,
        "--may",
        EVERY_POWER,
        "--url",
        "https://shop.example/",
        "--secret-stdin",
    ];
    let secret = "Key0123456789abcdef";
    site.home.run_with(&arguments, secret).await.succeeded();
    let credentials = Credentials {
        id: "shop".into(),
        secret: secret.into(),
        webhook_secret: String::new(),
        peer: Peer::start().await,
    };
    let (partner, mut wrong) = (Partner { site: &site, credentials }, Vec::new());
    for mut operation in posts(&site).await {
        let (path, description) = (operation.path.clone(), operation.description.clone());
        let [request, success] =
            ["/requestBody", "/responses/200"].map(|at| description.pointer(&format!("{at}{JSON}")).unwrap());
        wrong.extend([request, success].into_iter().flat_map(|it| misfits(&path, &it["schema"], &it["example"])));
        let (fields, schemas) = match operation.api.as_str() {
            "wallet" => (&request["example"]["body"], &request["schema"]["properties"]["body"]["properties"]),
            _ => (&request["example"], &request["schema"]["properties"]),
        };
        operation.path = path.replace("{userNo}", "10000000002");
        let malformed = per_api(&operation, ["400 40001", "400 PARAMETER_", "200 0002", "200 1010"]);
        let is_malformed = |answer: &Answer| {
            code(&operation, answer).starts_with(malformed)
                && !["200 10103", "200 10104"].contains(&code(&operation, answer).as_str())
        };
        let answer = call(&partner, &operation, fields.clone()).await;
        wrong.extend(is_malformed(&answer).then(|| format!("{path}: {}", answer.json)));
        let documented = description.pointer(&format!("/responses/{}{JSON}/schema", answer.status));
        wrong.extend(misfits(&path, documented.unwrap_or(&Value::Null), &answer.json));

        for (name, schema) in schemas.as_object().unwrap() {
            let Some(limit) = schema["maxLength"].as_u64() else { continue };
            let start = schema["examples"][0].as_str().unwrap();
            for (length, is_refused) in [(limit, false), (limit + 1, true)] {
                let padding = "a".repeat(length as usize - start.chars().count());
                let text = if start.contains('@') { padding + start } else { format!("{start}{padding}") };
                let answer = call(
                    &partner,
                    &operation,
                    merged(
                        fields.clone(),
                        json!({name: text, "uid": fields["uid"].as_str().filter(|_| name != "loginName")}),
                    ),
                )
                .await;
                let says = answer.json.to_string();
                if (says.contains(&format!("{name}: ")) && says.contains(&limit.to_string())) != is_refused {
                    wrong.push(format!("{path} {name} of {length}: {says}"));
                }
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[tokio::test]
async fn real_answers_notifications_and_events_fit_their_schemas() {
    let site = Site::start().await;
    let (partner, document) = (site.partner("all", "open,member,channel,wallet").await, document(&site, "").await);
    partner.begin_opening().await.open_account().await;
    let hosted = partner.host(json!({"tradeNo": "T1"})).await.text("/userNo");
    let token = json!({"token": partner.wallet_login(MOBILE, PASSWORD).await.text("/user/token")});
    let mut answers = vec![
        ("/openapi/user/query".to_owned(), partner.query("u1").await),
        ("/openapi/users".into(), partner.get("/openapi/users").await),
        ("/openapi/events".into(), partner.get("/openapi/events").await),
        ("/user/hosted/{userNo}".into(), partner.get(&format!("/user/hosted/{hosted}")).await),
        ("/user/write-back/{tradeNo}".into(), partner.get("/user/write-back/T1").await),
        ("/user/info/getUser".into(), partner.post("/user/info/getUser", json!({"mobileNo": MOBILE})).await),
    ];
    for path in ["userCenter/getUserBaseInfo", "userCenter/getBankInfoList", "userSecurity/getUserSecurityInfo"] {
        answers.push((format!("/if/{path}"), partner.wallet(path, token.clone()).await));
    }
    for (path, answer) in answers {
        let operation = document["paths"][&path].as_object().unwrap().values().next().unwrap();
        assert_eq!(
            misfits(&path, operation.pointer(&format!("/responses/200{JSON}/schema")).unwrap(), &answer.json),
            [""; 0]
        );
    }
    let posted = document.pointer(&format!("/webhooks/notification/post/requestBody{JSON}")).unwrap();
    let notification = partner.notifications().await.remove(0);
    assert_eq!(misfits("", &posted["schema"], &notification), [""; 0]);
    assert_eq!(misfits("", &posted["schema"], &merged(notification, json!({"status": 4, "new": 1}))).len(), 2);
}
