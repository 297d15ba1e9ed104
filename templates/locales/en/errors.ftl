input-missing = This is required
input-not-text = Expected text or a whole number
input-not-json = Not a valid JSON object
input-no-endpoint = No such endpoint; check the path and the method
input-unreadable = The request could not be read
input-too-large = Must be no larger than { $size }
input-repeated = Given more than once
input-too-long = Use at most { $count } characters
input-too-short = Use at least { $count } characters
input-control-character = Line breaks and other control characters are not allowed
input-garbled = Some characters are garbled; type it again
input-not-one-of = Must be one of: { $choices }
input-number = Must be a whole number
input-user-no = A user number has 11 digits
input-mobile = Enter an 11-digit mobile number, or start with + and the country code
input-mobile-country = We cannot send SMS to that country
input-email = Enter an email address such as name@example.com
input-email-not-ascii = Before the @, use only English letters, digits and symbols
input-contact = Enter a mobile number or an email address
input-login-name = A login name cannot be all digits, an email, a mobile or an ID number
input-id-length = An ID number has 18 characters: digits, and perhaps a final X
input-id-scientific = A spreadsheet turned this number into scientific notation, and its last digits are lost
input-id-province = The first two digits of the ID number are no province
input-id-birth-date = The birth date in the ID number is not a real past date
input-id-check-digit = The ID number fails its check digit; compare it with the card
input-document = This is not a number of that kind of document
input-country = Enter a country code, such as CN or USA
input-real-name = Enter the name as the document prints it
input-bank-card = A bank card number has 12 to 19 digits
input-bank-card-unusual = This number looks mistyped. Check it; if it is right, send it again
input-code = The code has 6 digits
input-md5 = Expected an MD5 of 32 hex digits
input-password-common = This password is too easy to guess; choose another
input-password-is-identifier = Do not use your own number, address or name as a password
input-pay-password-format = A payment password has 6 digits
input-pay-password-simple = The digits cannot be all the same or a run
input-not-the-same = The two entries differ
input-unchanged = This is the one you already have
input-minor = An account holder must be 18 or older
input-not-an-image = This is not a picture we can read; choose a JPG, PNG, WebP or GIF
input-image-too-large = The picture has too many pixels; make it smaller and try again
input-partner-id = Use 1 to 50 letters, digits or - _ . and not 0000
input-partner-secret = Use 8 to 200 visible ASCII characters
input-url = Must be a plain http(s) URL, without a user name or escaped path separators
input-url-not-registered = This URL is not registered with us
input-amount = Enter an amount from 0.01 to 10,000,000
input-date = Enter a date such as 2030-12-31
input-end-date = Choose a date from tomorrow to ten years ahead

error-user-not-found = No such user
error-not-active = The account is not activated; set a payment password first
error-already-active = The account is already active
error-unproven = First verify your present contact, under My account
error-repeated = The user exists: this repeats an earlier registration
error-link = The partner's user id, or this account, is already linked to another
error-partner-exists = A partner with this id exists
error-identity-mismatch = The document number differs from the one on file
error-passwords-equal = The login and payment passwords must differ
error-captcha-required = For safety, enter the digits in the picture and your password again
error-captcha-wrong = Those were not the digits; try this new picture
error-wrong-code = That code is not right
error-dead-code = That code no longer works; ask for a new one
error-signed-out = The session has ended; sign in again
error-gone = It has expired, has been used, or was begun in another browser. Please start again.
error-busy = We are busy just now. Try again in a moment.
error-internal = We could not do that. Please try again later.
error-wait-seconds = { $count ->
    [one] Too many requests; try again in { $count } second
   *[other] Too many requests; try again in { $count } seconds
  }
error-wait-minutes = Too many requests; try again in { $count } minutes
error-wait-hours = Today's limit is reached; try again in { $count } hours

error-wrong-login = The account or the password is not right
error-wrong-payment = The payment password is not right
error-nearly-locked-login = { $count ->
    [one] The account or the password is not right; { $count } try left
   *[other] The account or the password is not right; { $count } tries left
  }
error-nearly-locked-payment = { $count ->
    [one] The payment password is not right; { $count } try left
   *[other] The payment password is not right; { $count } tries left
  }
error-now-locked-login = The password is not right, and is now locked for 30 minutes. You can still sign in with a code, or reset it
error-now-locked-payment = The payment password is not right, and is now locked for 30 minutes. Resetting it unlocks it
error-locked-login = The password is locked until { $time }. You can still sign in with a code, or reset it
error-locked-payment = The payment password is locked until { $time }. Resetting it unlocks it

error-blocked-disabled = This account is disabled; please contact support
error-blocked-blacklisted = This account is barred; please contact support
error-blocked-closed = This account is closed
error-blocked-locked = This account is locked; please contact support
error-blocked-funds_stopped = Funds are stopped on this account, so it cannot open, authorise or change its card; please contact support

error-taken-login_name = This login name is taken
error-taken-mobile = This mobile is already registered
error-taken-email = This email is already registered
error-taken-document = This document belongs to another account; if it is yours, contact support

error-partner-unknown = No partner has this id
error-partner-bad_credentials = The partner id or secret is missing or wrong
error-partner-bad_signature = The signature is not right; go back and start again
error-partner-stale = The request is stale or was already used; go back and start again
error-partner-not_granted = This partner is disabled, or may not use this API
api-success = Success
input-incomplete = Must be given together with the fields that go with it
input-not-the-users = This is not the user's present number
input-not-encrypted = Expected DES ciphertext in base64
input-service-name = Each service name may have at most 50 characters
error-different-users = These do not all belong to one user
error-trade = This trade number was used for another request
error-code-required = A code is needed: this partner did not create the user, or no longer speaks for them
error-partner-another_platform = platformId is not the caller

input-staff-name = Use only letters, digits and - _ . @
input-account-number = An account number has 8 to 32 digits
input-uid = A uid has 32 hex digits
input-bcrypt = Expected a bcrypt hash with a cost from 4 to 15
input-two-hashes = Give the login password as MD5 or as bcrypt, not both
input-date-ambiguous = It is not clear which is the day and which the month or year; give --date-order, and a year of four digits
input-date-in-future = This time is in the future
input-not-on-file = This is not the card that your bank account has
input-any-one = Fill in any one of these
input-below-least = This is less than the partner needs
input-no-match = These details do not match the official records; check each of them
input-no-record = The official records have no such person; check the number, or contact support
input-cursor = This is not a cursor that we gave
input-cursor-too-old = Events after this cursor are no longer kept. Reconcile with /openapi/users, then read again without `after`.
input-network = Give an address or a network, such as 192.0.2.0/24
input-not-offered = The bank does not offer this here; contact support
input-not-what-we-hold = What the caller said does not match
input-scheme = Write it with password, salt, 'text', + and md5(), sha1(), sha256(), sha512() or upper(), such as md5(md5(password)+salt)
input-not-of-scheme = This is not hex of the length that the password scheme gives
input-unknown-hash = This is no kind of password hash that we know
input-hash-too-costly = Checking this hash would take too much time or memory
input-standing-unknown = This is none of normal, disabled, blacklisted and locked. If 1 and 0 say whether users are active or disabled, map the column with --map to `active` or `disabled`
error-staff-exists = A staff member with this name exists
error-own-access = Another admin must change your own access
error-at-the-bank = The user has an account at the bank, or is waiting for its answer
error-overtaken = Things have changed, and this is done or no longer possible; look again
error-too-many-rows = More than 100,000 entries; narrow the filter
error-number-taken = Another user has this number
error-not-permitted = Your role does not allow this

sheet-unreadable = cannot read the file: { $cause }
sheet-old-excel = this is an old xls or an encrypted workbook: save it as xlsx or CSV
sheet-no-such-encoding = there is no encoding called { $name }: try utf-8, gb18030, big5 or windows-1252
sheet-unknown-encoding = cannot tell the file's encoding: name it with --encoding, such as gb18030, big5 or windows-1252
sheet-no-header = found no header in the first 100 lines: say which column is the mobile, email or login name, as in --map THEIRS=mobile
sheet-column-twice = two columns both mean { $name } ({ $names }): leave one out with --ignore
sheet-unknown-columns = these columns are unknown, and are ignored: { $names }
sheet-other-sheets = only the sheet { $name } was read, not: { $names }. Choose another with --sheet.
sheet-open-quote = A quotation mark is not closed, so the lines after it ran into this one
sheet-too-many-cells = More cells than the header has; a separator may need quotation marks
sheet-taken = Another user, or an earlier row, has this
error-another-is-proven = This contact has not been verified. Use the account's verified mobile or email, or ask support.
error-no-login-password = You have no login password yet; set one under My account
error-held = Your payment password was reset, so until { $time } there can be no new card, mobile or debit authorisation, and no unmasked download. Support can lift this sooner.
error-contact-in-use = This contact was never verified, and its account is in use. Go to { $url } to show that it is yours, or to start a new one.
error-order = This order number has a live flow for another user
error-bank-is-busy = The bank has yet to answer an earlier request; try again in a moment
error-own-request = Someone else must approve what you asked for
error-try-later = We cannot check your details just now. Nothing is wrong with them; try again later.
error-blocked-closing = Closing this account has been requested, so it cannot open or authorise. The request can be withdrawn under Privacy.
error-partner-address = This partner may not call from this address
error-blocked-restricted = This user is restricted, and can contact support
failure-needs-https = This page was opened over http, and this site works only over https. Open it again with https:// at the start of the address.
input-redirect-uri = Give a whole http(s) URL, or an app's own such as com.example.app:/back, with no # or *
input-unencrypted = Use https, unless it is a loopback address
input-unknown-client = The site that sent you here is not registered with us, or has been disabled
input-not-our-token = This is not an ID token that we gave to this site
input-needs-oidc = This is for a partner that has the oidc API
