//! The sample merchant's till: it has a customer confirm a payment, and redeems that when they come back.

use rocket::{Route, State, get, post};
use serde::Serialize;
use serde_json::{Value, json};

use super::books::Order;
use super::merchant::{self, Merchant};
use crate::service::Error;
use crate::service::kernel::random;
use crate::web::machinery::form::Form;
use crate::web::machinery::page::{Reply, see_other};
use crate::web::machinery::visit::Visit;

pub fn routes() -> Vec<Route> {
    rocket::routes![pay, come_back, receipt]
}

#[derive(Serialize)]
struct ReceiptView {
    customer: String,
    /// What `payment/query` says now, unless a call was refused.
    payment: Option<Value>,
    refusal: Option<String>,
}

fn show(visit: &Visit<'_>, customer: String, answer: Result<Value, String>) -> Reply {
    visit.show("demo/receipt.html", ReceiptView { customer, refusal: answer.clone().err(), payment: answer.ok() })
}

#[post("/demo/customers/<id>/pay", data = "<form>")]
async fn pay(visit: Visit<'_>, merchant: &State<Merchant>, id: &str, form: Form) -> Reply {
    merchant.customer(id)?;
    let order_no = format!("P-{}", random::letters_and_digits(10));
    let order = Order { customer: id.to_owned(), amount: form.text("amount").trim().to_owned() };
    let request = json!({
        "third_party_user_id": id,
        "order_no": order_no,
        "amount": order.amount,
        "purpose": "payment",
        "description": "示例商品 × 1",
        "payee": "示例商城自营店",
        "notify_url": format!("{}/demo/notify", merchant.base_url),
        "return_url": format!("{}/demo/paid", merchant.base_url),
    });
    merchant.books.write(|books| drop(books.orders.insert(order_no, order)))?;
    match merchant.call(&visit, "payment/confirm", request).await? {
        Ok(answer) => see_other(answer["url"].as_str().unwrap_or("/demo")),
        refusal => show(&visit, id.to_owned(), refusal),
    }
}

fn order(merchant: &Merchant, order_no: &str) -> Result<Order, Error> {
    merchant.books.read().orders.get(order_no).cloned().ok_or(Error::Gone)
}

/// It redeems the amount in its own books, and under one request id for each order, so that a reload pays nothing twice.
#[get("/demo/paid")]
async fn come_back(visit: Visit<'_>, merchant: &State<Merchant>) -> Reply {
    merchant::check_return(&visit, merchant, &["order_no", "state", "amount_fen"])?;
    let order_no = visit.query.text("order_no");
    let Order { customer, amount } = order(merchant, &order_no)?;
    if visit.query.text("state") == "confirmed" {
        let request = json!({"order_no": order_no, "amount": amount, "request_id": order_no});
        if let refusal @ Err(_) = merchant.call(&visit, "payment/redeem", request).await? {
            return show(&visit, customer, refusal);
        }
    }
    see_other(format!("/demo/orders/{order_no}"))
}

#[get("/demo/orders/<order_no>")]
async fn receipt(visit: Visit<'_>, merchant: &State<Merchant>, order_no: &str) -> Reply {
    let customer = order(merchant, order_no)?.customer;
    show(&visit, customer, merchant.call(&visit, "payment/query", json!({"order_no": order_no})).await?)
}
