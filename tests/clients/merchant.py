"""A merchant on the client that openapi-python-client makes, named `kaihu_client`."""

from base64 import b64encode

from kaihu_client import AuthenticatedClient
from kaihu_client.api.open_ import (
    get_openapi_events,
    get_openapi_user_query,
    post_openapi_user_open_account,
    post_openapi_user_register,
)
from kaihu_client.models import (
    OpenEvents,
    OpenFlowLink,
    OpenOpenAccountRequest,
    OpenRefusal,
    OpenRegistered,
    OpenRegisterRequest,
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
