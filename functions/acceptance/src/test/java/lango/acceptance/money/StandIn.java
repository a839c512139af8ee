package lango.acceptance.money;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.matchingJsonPath;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.MappingBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** The payment providers, played by WireMock on loopback. Amounts are whole major units. */
enum StandIn {
    MIDTRANS("IDR", Map.of("serverKey", StandIn.KEY)) {
        @Override
        void expectCheckout(String id) {
            answer("/snap/v1/transactions", "{'redirect_url': 'https://pay.example/%s'}".formatted(id));
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            answer(
                    "/v2/" + sale.reference() + "/status",
                    notice(sale, state, amount, KEY).body());
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            String code = state.of("200", "201", "202");
            return new Notice(
                    Map.of(),
                    "{'order_id': '%s', 'status_code': '%s', 'gross_amount': '%d.00', 'currency': 'IDR', 'transaction_status': '%s', 'signature_key': '%s'}"
                            .formatted(
                                    sale.reference(),
                                    code,
                                    amount,
                                    state.of("settlement", "pending", "deny"),
                                    DigestUtils.sha512Hex(sale.reference() + code + amount + ".00" + key)));
        }
    },

    XENDIT("IDR", Map.of("secretKey", "xnd", "callbackToken", StandIn.KEY)) {
        @Override
        void expectCheckout(String id) {
            answer("/v2/invoices/", "{'id': '%s', 'invoice_url': 'https://pay.example/x'}".formatted(id));
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            answer(
                    "/v2/invoices/" + sale.checkoutId(),
                    notice(sale, state, amount, KEY).body());
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            return new Notice(
                    Map.of("x-callback-token", key),
                    "{'id': '%s', 'external_id': '%s', 'status': '%s', 'amount': %d, 'currency': 'IDR'}"
                            .formatted(
                                    sale.checkoutId(),
                                    sale.reference(),
                                    state.of("PAID", "PENDING", "EXPIRED"),
                                    amount));
        }
    },

    MPESA("KES", Map.of("consumerKey", "ck", "consumerSecret", "cs", "shortCode", "174379", "passkey", StandIn.KEY)) {
        @Override
        void expectCheckout(String id) {
            answer("/oauth/v1/generate", "{'access_token': 'token'}");
            answer(
                    "/mpesa/stkpush/v1/processrequest",
                    "{'CheckoutRequestID': '%s', 'ResponseCode': '0'}".formatted(id));
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            SERVER.stubFor(post("/mpesa/stkpushquery/v1/query")
                    .withRequestBody(matchingJsonPath("CheckoutRequestID", equalTo(sale.checkoutId())))
                    .willReturn(okJson(json("{'ResultCode': '%s'}".formatted(state.of("0", "4999", "1032"))))));
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            return new Notice(
                    Map.of(),
                    ("{'Body': {'stkCallback': {'CheckoutRequestID': '%s', 'ResultCode': %s, 'CallbackMetadata': {'Item':"
                                    + " [{'Name': 'Amount', 'Value': %d}, {'Name': 'MpesaReceiptNumber', 'Value': '%s'}]}}}}")
                            .formatted(sale.checkoutId(), state.of("0", "4999", "1032"), amount, sale.receipt()));
        }
    },

    PAYSTACK("KES", Map.of("secretKey", StandIn.KEY)) {
        @Override
        void expectCheckout(String id) {
            answer(
                    "/transaction/initialize",
                    "{'data': {'authorization_url': 'https://pay.example/%s'}}".formatted(id));
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            answer(
                    "/transaction/verify/" + sale.reference(),
                    notice(sale, state, amount, KEY).body());
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            String status = state.of("success", "pending", "failed");
            return signed(
                    "{'event': 'charge.%s', 'data': {'reference': '%s', 'status': '%s', 'amount': %d, 'currency': 'KES'}}"
                            .formatted(status, sale.reference(), status, amount * 100),
                    key);
        }

        @Override
        Notice signed(String body, String key) {
            return new Notice(
                    Map.of("x-paystack-signature", new HmacUtils(HmacAlgorithms.HMAC_SHA_512, key).hmacHex(json(body))),
                    body);
        }
    },

    STRIPE("USD", Map.of("secretKey", "sk", "webhookSecret", StandIn.KEY)) {
        @Override
        void expectCheckout(String id) {
            answer("/v1/checkout/sessions", "{'id': '%s', 'url': 'https://pay.example/s'}".formatted(id));
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            answer("/v1/checkout/sessions/" + sale.checkoutId(), session(sale, state, amount));
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            return signed(
                    "{'type': 'checkout.session.%s', 'data': {'object': %s}}"
                            .formatted(state.of("completed", "completed", "expired"), session(sale, state, amount)),
                    key);
        }

        @Override
        Notice signed(String body, String key) {
            long now = Instant.now().getEpochSecond();
            return new Notice(
                    Map.of("Stripe-Signature", "t=" + now + ",v1=" + hmacSha256(key, now + "." + json(body))), body);
        }

        private String session(Sale sale, State state, long amount) {
            return "{'id': '%s', 'client_reference_id': '%s', 'status': '%s', 'payment_status': '%s', 'amount_total': %d, 'currency': 'usd', 'payment_intent': '%s'}"
                    .formatted(
                            sale.checkoutId(),
                            sale.reference(),
                            state.of("complete", "complete", "expired"),
                            state.of("paid", "unpaid", "unpaid"),
                            amount * 100,
                            sale.receipt());
        }
    },

    TRIPAY("IDR", Map.of("apiKey", "api", "privateKey", StandIn.KEY, "merchantCode", "T0001")) {
        @Override
        void expectCheckout(String id) {
            answer(
                    "/api/transaction/create",
                    "{'success': true, 'data': {'reference': '%s', 'checkout_url': 'https://pay.example/t'}}"
                            .formatted(id));
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            answer(
                    get("/api/transaction/detail?reference=" + sale.checkoutId()),
                    "{'success': true, 'data': %s}"
                            .formatted(notice(sale, state, amount, KEY).body()));
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            String body = json(
                    "{'reference': '%s', 'merchant_ref': '%s', 'status': '%s', 'total_amount': %d, 'fee_customer': 250, 'fee_merchant': 500, 'amount_received': %d}"
                            .formatted(
                                    sale.checkoutId(),
                                    sale.reference(),
                                    state.of("PAID", "UNPAID", "EXPIRED"),
                                    amount + 250,
                                    amount - 500));
            return signed(body, key);
        }

        @Override
        Notice signed(String body, String key) {
            return new Notice(
                    Map.of("X-Callback-Event", "payment_status", "X-Callback-Signature", hmacSha256(key, json(body))),
                    body);
        }
    },

    DUITKU("IDR", Map.of("apiKey", StandIn.KEY, "merchantCode", "D0001")) {
        @Override
        void expectCheckout(String id) {
            answer("/api/merchant/createInvoice", "{'statusCode': '00', 'paymentUrl': 'https://pay.example/d'}");
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            answer(
                    post("/api/merchant/transactionStatus")
                            .withRequestBody(matchingJsonPath("merchantOrderId", equalTo(sale.reference()))),
                    "{'statusCode': '%s', 'amount': '%d'}".formatted(state.of("00", "01", "02"), amount));
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            return new Notice(
                    Map.of("Content-Type", "application/x-www-form-urlencoded"),
                    "merchantCode=D0001&amount=%d&merchantOrderId=%s&productDetail=Home+%%26+more&resultCode=%s&signature=%s"
                            .formatted(
                                    amount,
                                    sale.reference(),
                                    state.of("00", "01", "02"),
                                    hmacSha256(key, "D0001" + amount + sale.reference())));
        }
    },

    FLUTTERWAVE("KES", Map.of("secretKey", "flw", "secretHash", StandIn.KEY)) {
        @Override
        void expectCheckout(String id) {
            answer("/v3/payments", "{'data': {'link': 'https://pay.example/f'}}");
        }

        @Override
        void holds(Sale sale, State state, long amount) {
            String transaction = notice(sale, state, amount, KEY).body();
            answer(get("/v3/transactions/verify_by_reference?tx_ref=" + sale.reference()), transaction);
            answer("/v3/transactions/" + sale.number() + "/verify", transaction);
        }

        @Override
        Notice notice(Sale sale, State state, long amount, String key) {
            return new Notice(
                    Map.of("verif-hash", key),
                    "{'event': 'charge.completed', 'data': {'id': %s, 'tx_ref': '%s', 'status': '%s', 'amount': %d, 'charged_amount': %d, 'currency': 'KES'}}"
                            .formatted(
                                    sale.number(),
                                    sale.reference(),
                                    state.of("successful", "pending", "failed"),
                                    amount,
                                    amount + 44));
        }
    };

    static final String KEY = "right-key";

    /** Runs for as long as the shared stack, whose gateways go on pointing at it. */
    static final WireMockServer SERVER = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .containerThreads(30));

    enum State {
        PAID,
        PENDING,
        FAILED;

        String of(String paid, String pending, String failed) {
            return List.of(paid, pending, failed)
                    .get(List.of(PAID, PENDING, FAILED).indexOf(this));
        }
    }

    /** A webhook. Its JSON may be written with single quotes. */
    record Notice(Map<String, String> headers, String body) {
        Notice {
            body = json(body);
        }
    }

    final String currency;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    final Map<String, String> credentials;

    StandIn(String currency, Map<String, String> credentials) {
        this.currency = currency;
        this.credentials = credentials;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Accepts the next checkout under this id. */
    abstract void expectCheckout(String id);

    /** Sets what a status query is told. */
    abstract void holds(Sale sale, State state, long amount);

    abstract Notice notice(Sale sale, State state, long amount, String key);

    /** For the providers that sign the body. */
    Notice signed(String body, String key) {
        return new Notice(Map.of(), body);
    }

    /** The payer pays. Returns the webhook, which is not delivered yet. */
    Notice pays(Sale sale, long amount) {
        holds(sale, State.PAID, amount);
        return notice(sale, State.PAID, amount, KEY);
    }

    static Notice paybill(String receipt, String account, long amount) {
        return new Notice(
                Map.of(),
                "{'TransID': '%s', 'TransAmount': '%d.00', 'BusinessShortCode': '174379', 'BillRefNumber': '%s', 'FirstName': 'AMINA'}"
                        .formatted(receipt, amount, account));
    }

    /** A till's confirmation, which names no account. */
    static Notice till(String receipt, String msisdn, long amount) {
        return new Notice(Map.of(), paybill(receipt, "", amount).body().replace("}", ", 'MSISDN': '" + msisdn + "'}"));
    }

    /** A DANA payment, which Midtrans finds only by its transaction id. Returns its webhook. */
    static Notice wallet(Sale sale, String transaction, State state, long amount) {
        answer("/v2/" + sale.reference() + "/status", "{'status_code': '404'}");
        String body = MIDTRANS.notice(sale, state, amount, KEY)
                .body()
                .replace("}", ", 'transaction_id': '" + transaction + "'}");
        answer("/v2/" + transaction + "/status", body.replace(sale.reference(), transaction));
        return new Notice(Map.of(), body);
    }

    static void answer(String path, String body) {
        answer(any(urlPathEqualTo(path)), body);
    }

    static void answer(MappingBuilder request, String body) {
        SERVER.stubFor(request.willReturn(okJson(json(body))));
    }

    private static String hmacSha256(String key, String text) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(text);
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
