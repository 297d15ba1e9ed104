"""What a release promises its operator: commands, settings and migrations."""

import base64
import hashlib
import json
import re
import subprocess
import tempfile
from pathlib import Path

from devices import openssl
from installation import ENVIRONMENT, GATEWAY_SECRET, MASTER_KEY, find

ROOT = Path(__file__).parents[2]


def git(*arguments: str) -> bytes:
    return subprocess.check_output(["git", "-C", ROOT, *arguments])


def migration_hashes(commit: str) -> dict[str, str]:
    paths = git("ls-tree", "-r", "--name-only", commit, "migrations").decode().split()
    files = {path: git("show", f"{commit}:{path}") for path in paths}
    return {path: hashlib.sha256(file).hexdigest() for path, file in files.items()}


def commands(binary: Path, words: tuple[str, ...] = ()) -> dict[str, object]:
    """Each command's usage line, and its flags. One that takes a value ends in `=`."""
    text = subprocess.check_output([str(binary), *words, "--help"], text=True)
    flags = re.findall(r"^ +(?:(-\w), )?(--[\w-]+)( <)?", text, re.MULTILINE)
    found: dict[str, object] = {
        " ".join(words): {
            "usage": find(r"Usage: \S+ ?(.*)", text),
            "flags": [
                name + ("=" if value else "")
                for short, long, value in flags
                for name in (short, long)
                if name and long != "--help"
            ],
        }
    }
    listed = text.partition("Commands:\n")[2].partition("\n\n")[0]
    for name in re.findall(r"^  (\S+)", listed, re.MULTILINE):
        if name != "help":
            found |= commands(binary, (*words, name))
    return found


def rsa_keys() -> tuple[str, str]:
    """A pair that guards nothing. The binary starts only with real ones."""
    pem = openssl("genpkey", "-quiet", "-algorithm", "RSA")
    private = openssl("pkcs8", "-topk8", "-nocrypt", "-outform", "DER", stdin=pem)
    public = openssl("pkey", "-pubout", "-outform", "DER", stdin=pem)
    return base64.b64encode(private).decode(), base64.b64encode(public).decode()


def samples(commit: str) -> dict[str, list[object]]:
    """Sound values of every setting: all of them, where it is a choice."""
    guide = git("show", f"{commit}:docs/providers.md").decode()
    table = guide.partition("| Template | Text |")[2].partition("\n\n")[0]
    templates = dict.fromkeys(re.findall(r"^\| `(\w+)`", table, re.MULTILINE), "T1")
    assert templates, "docs/providers.md no longer lists the templates"
    private_key, public_key = rsa_keys()
    with_parameters = {"authorised": {"id": 3, "params": ["partner", "amount", "date"]}}
    return {
        "address": ["127.0.0.1", "::1"],
        "port": [0, 8000],
        "base_url": ["https://accounts.example.com"],
        "ip_header": ["X-Forwarded-For", False],
        "trusted_proxies": [["192.0.2.0/24", "2001:db8::1"]],
        "keep_alive": [75, 0],
        "data_dir": ["data"],
        "databases.main.url": ["kaihu.db"],
        "databases.main.pool_size": [8],
        "databases.main.timeout": [3],
        "master_key": [MASTER_KEY],
        "site_name": ["示例金服"],
        "time_zone": ["+08:00", "-05:30"],
        "brand.logo": ["logo.svg"],
        "brand.accent": ["#7a1f1f"],
        "brand.terms_file": ["terms.txt"],
        "brand.terms_file_en": ["terms-en.txt"],
        "brand.terms_version": ["2a", 2],
        "brand.support_phone": ["400-000-0000", 4000000000],
        "brand.support_email": ["help@example.com"],
        "brand.support_url": ["https://help.example.com"],
        "session.idle_secs": [600],
        "passwords.memory_kib": [64],
        "passwords.iterations": [1],
        "passwords.queue": [512],
        "passwords.engine": ["vector", "reference", "argon2-rust", "argon2"],
        "throttle.code_cooldown_secs": [60, 0],
        "throttle.codes_per_contact_per_day": [10],
        "throttle.codes_per_address_per_hour": [20],
        "throttle.codes_per_partner_per_hour": [2000],
        "throttle.failures_per_address_per_hour": [100],
        "throttle.sms_per_day": [10000],
        "throttle.codes_per_contact_per_hour": [5],
        "throttle.codes_per_app_address_per_hour": [20],
        "throttle.pay_failures_per_partner_per_hour": [100],
        "throttle.sms_sign_up_codes_per_day": [10000],
        "throttle.sms_user_codes_per_day": [10000],
        "throttle.sms_notices_per_day": [10000],
        "throttle.sms_per_user_per_day": [20],
        "throttle.sms_per_partner_per_day": [5000],
        "mail.url": ["smtps://user:password@mail.example.com"],
        "mail.from": ["accounts@example.com"],
        "sms.provider": ["file", "aliyun", "tencent", "twilio", "http"],
        "sms.country_codes": [[86, 852]],
        "sms.aliyun.endpoint": ["https://sms.example.com"],
        "sms.aliyun.access_key_id": ["sample"],
        "sms.aliyun.access_key_secret": ["sample"],
        "sms.aliyun.sign_name": ["示例金服"],
        "sms.aliyun.templates": [templates, with_parameters],
        "sms.aliyun.foreign_templates": [{"register_code": "T2"}],
        "sms.tencent.endpoint": ["https://sms.example.com"],
        "sms.tencent.region": ["ap-guangzhou"],
        "sms.tencent.secret_id": ["sample"],
        "sms.tencent.secret_key": ["sample"],
        "sms.tencent.app_id": ["1400000000", 1400000000],
        "sms.tencent.sign_name": ["示例金服"],
        "sms.tencent.templates": [templates, with_parameters],
        "sms.tencent.foreign_templates": [{"register_code": 2}],
        "sms.twilio.endpoint": ["https://sms.example.com"],
        "sms.twilio.account_sid": ["sample"],
        "sms.twilio.auth_token": ["sample"],
        "sms.twilio.from": ["+13125550123"],
        "sms.http.url": ["https://gateway.example.com/sms"],
        "sms.http.secret": [GATEWAY_SECRET],
        # The two gateways share a form, so this one takes the key and ignores it.
        "sms.http.operations": [["suspend"]],
        "bank.name": ["示例银行"],
        "bank.provider": ["sandbox", "http"],
        "bank.http.url": ["https://gateway.example.com/bank"],
        "bank.http.secret": [GATEWAY_SECRET],
        "bank.http.operations": [
            ["look_up", "change_card", "change_mobile", "suspend", "resume", "close"]
        ],
        "identity.provider": ["format", "aliyun", "tencent"],
        "identity.checks_per_user_per_day": [5],
        "identity.aliyun.endpoint": ["https://identity.example.com"],
        "identity.aliyun.access_key_id": ["sample"],
        "identity.aliyun.access_key_secret": ["sample"],
        "identity.tencent.endpoint": ["https://identity.example.com"],
        "identity.tencent.region": ["ap-guangzhou"],
        "identity.tencent.secret_id": ["sample"],
        "identity.tencent.secret_key": ["sample"],
        "upstream.wechat.authorize_endpoint": ["https://wechat.example.com"],
        "upstream.wechat.api_endpoint": ["https://wechat.example.com"],
        **{
            f"upstream.wechat.{app}.{key}": ["sample"]
            for app in ("web", "official_account", "mini_program")
            for key in ("app_id", "secret")
        },
        "upstream.alipay.app_id": ["2021000", 2021000],
        "upstream.alipay.private_key": [private_key],
        "upstream.alipay.alipay_public_key": [public_key],
        "upstream.alipay.authorize_endpoint": ["https://alipay.example.com"],
        "upstream.alipay.api_endpoint": ["https://alipay.example.com"],
        "upstream.oidc.company.issuer": ["https://id.example.com"],
        "upstream.oidc.company.client_id": ["sample", 7],
        "upstream.oidc.company.client_secret": ["sample"],
        "upstream.oidc.company.name": ["示例公司"],
        "retention.address_days": [190],
        "retention.identity_years": [0, 10],
        "staff.second_approval": [False, True],
        "log.format": ["text", "json"],
        "metrics.token": ["a-sample-token"],
        "shutdown.grace": [15],
    }


def toml(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {toml(it)}" for key, it in value.items()) + "}"
    return json.dumps(value, ensure_ascii=False)


def refusal(binary: Path, values: dict[str, object]) -> str:
    """What the binary says of these settings, in a command that calls no provider."""
    with tempfile.TemporaryDirectory() as home:
        lines = [f"{key} = {toml(value)}" for key, value in values.items()]
        (Path(home) / "Rocket.toml").write_text("\n".join(["[default]", *lines]))
        command = [str(binary), "partner", "list"]
        ran = subprocess.run(
            command, cwd=home, env=ENVIRONMENT, capture_output=True, text=True
        )
        # One that succeeds still names its database there.
        return ran.stderr if ran.returncode else ""


def settings(binary: Path, commit: str) -> dict[str, list[object]]:
    """The samples, once the binary has shown that it reads those, and no more in their tables."""
    choices = samples(commit)
    sound = {key: values[0] for key, values in choices.items()}
    for key, values in choices.items():
        for value in values:
            said = refusal(binary, sound | {key: value})
            assert not said, said
        assert f"`{key}" in refusal(binary, sound | {key: [[]]}), f"{key} is not read"
    for table in {key.rpartition(".")[0] for key in choices} - {"", "shutdown"}:
        said = refusal(binary, sound | {f"{table}.misspelt": 1})
        for name in re.findall(r"`(\w+)`", find(r"expected (.*)", said)):
            key = f"{table}.{name}"
            is_sampled = any(f"{it}.".startswith(f"{key}.") for it in choices)
            assert is_sampled, f"add {key} to the samples"
    return choices
