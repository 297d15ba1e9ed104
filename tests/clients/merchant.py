"""A merchant on the client that openapi-python-client makes, named `kaihu_client`."""

from base64 import b64encode

from kaihu_client import AuthenticatedClient
from kaihu_client.api.open_ import (
    get_openapi_events,
    get_openapi_user_query,
    post_openapi_manage_user_lift,
    post_openapi_manage_user_restrict,
    post_openapi_payment_confirm,
    post_openapi_payment_redeem,
    post_openapi_user_open_account,
    post_openapi_user_register,
)
from kaihu_client.models import (
    OpenConfirmPaymentRequest,
    OpenConfirmPaymentRequestPurpose,
    OpenEvents,
    OpenFlowLink,
    OpenOpenAccountRequest,
    OpenPayment,
    OpenPaymentLink,
    OpenRedeemRequest,
    OpenRefusal,
    OpenRegistered,
    OpenRegisterRequest,
    OpenRestrictedUser,
    OpenRestrictRequest,
    OpenRestrictRequestKind,
    OpenStanding,
)


class Merchant:
    def __init__(self, url: str, partner_id: str, secret: str) -> None:
        token = b64encode(f"{partner_id}:{secret}".encode()).decode()
        self.client = AuthenticatedClient(url, token=token, prefix="Basic")

    def register(
        self, mobile: str, password: str
    ) -> OpenRegistered | OpenRefusal | None:
        body = OpenRegisterRequest(
            mobile=mobile, password=password, third_party_user_id="u1"
        )
        return post_openapi_user_register.sync(client=self.client, body=body)

    def link_to_opening(self, own_url: str) -> str:
        body = OpenOpenAccountRequest(
            third_party_user_id="u1",
            id_card="110101199001029920",
            real_name="测试",
            notify_url=own_url,
            return_url=own_url,
        )
        link = post_openapi_user_open_account.sync(client=self.client, body=body)
        assert isinstance(link, OpenFlowLink), link
        return link.url

    def status(self) -> int:
        standing = get_openapi_user_query.sync(
            client=self.client, third_party_user_id="u1"
        )
        assert isinstance(standing, OpenStanding), standing
        return standing.status.value

    def last_event(self) -> str:
        page = get_openapi_events.sync(client=self.client)
        assert isinstance(page, OpenEvents), page
        return page.events[-1].type_

    def link_to_pay(self, amount: str) -> str:
        body = OpenConfirmPaymentRequest(
            third_party_user_id="u1",
            order_no="p1",
            amount=amount,
            purpose=OpenConfirmPaymentRequestPurpose.PAYMENT,
            description="A kettle",
        )
        link = post_openapi_payment_confirm.sync(client=self.client, body=body)
        assert isinstance(link, OpenPaymentLink), link
        return link.url

    def redeem(self, amount: str) -> tuple[str, int]:
        body = OpenRedeemRequest(order_no="p1", amount=amount, request_id="r1")
        payment = post_openapi_payment_redeem.sync(client=self.client, body=body)
        assert isinstance(payment, OpenPayment), payment
        return payment.state.value, payment.amount_fen

    def stop_funds(self, who: str, *, lift: bool) -> list[str]:
        """Returns the authors of the restrictions that are then in force."""
        kind = OpenRestrictRequestKind.FUNDS_STOPPED
        body = OpenRestrictRequest(who=who, kind=kind, reason="rule 17")
        call = (
            post_openapi_manage_user_lift if lift else post_openapi_manage_user_restrict
        )
        user = call.sync(client=self.client, body=body)
        assert isinstance(user, OpenRestrictedUser), user
        return [restriction.author for restriction in user.restrictions]
