package lango.acceptance.money;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.lessThan;
import static com.github.tomakehurst.wiremock.client.WireMock.matchingJsonPath;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static lango.acceptance.money.StandIn.MPESA;
import static lango.acceptance.money.StandIn.paybill;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lango.acceptance.harness.AtOnce;
import lango.acceptance.harness.AwsOnly;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import lango.acceptance.money.StandIn.Notice;
import lango.core.orders.OrderPolling;
import lango.core.payments.Payment;
import lango.core.providers.AccessTokens;
import lango.core.providers.SharedTokens;
import lango.core.secrets.Secret;
import lango.core.store.Facts;
import lango.jobs.JobRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbRequest;
import software.amazon.awssdk.services.dynamodb.model.PutItemRequest;

class PaybillTest extends MoneyTest {
    @BeforeEach
    void useMpesa() {
        use(MPESA);
    }

    /** A till's confirmation has no account number at all. */
    @ParameterizedTest
    @CsvSource({
        "callback confirmation, reference",
        "confirmation callback, reference",
        "callback confirmation, login",
        "confirmation callback, login",
        "callback confirmation, none",
        "confirmation callback, none",
        "poll confirmation callback, reference",
        "confirmation poll callback, reference",
        "poll callback confirmation, login",
        "confirmation poll callback, none"
    })
    void aPromptAndAConfirmationWithOneReceiptAreOnePayment(String reports, String account) {
        Sale sale = order(expired());
        Notice callback = MPESA.pays(sale, PRICE);
        String typed = Map.of("reference", sale.reference(), "login", sale.login(), "none", "")
                .get(account);
        Map<String, Runnable> steps = Map.of(
                "callback", () -> deliver(callback),
                "confirmation", () -> deliver(paybill(sale.receipt(), typed, PRICE)),
                "poll", () -> bean(OrderPolling.class).run());

        Arrays.stream(reports.split(" ")).map(steps::get).forEach(Runnable::run);

        assertOneRenewal(sale.login());
        assertThat(flagged()).doesNotContain("mpesa-" + sale.receipt());
    }

    @ParameterizedTest
    @CsvSource({
        "poll confirmation, 701",
        "confirmation poll, 702",
        "poll confirmation confirmation callback, 703",
        "confirmation callback, 704"
    })
    void aTillsConfirmationIsMatchedToItsPromptByPhoneAndSum(String reports, String digits) {
        Sale sale = promptTo("0722000" + digits);
        Notice callback = MPESA.pays(sale, PRICE);
        Notice confirmation = StandIn.till(sale.receipt(), "2547 ***** " + digits, PRICE);

        for (String report : reports.split(" ", -1)) {
            if (report.equals("poll")) {
                bean(OrderPolling.class).run();
            } else {
                deliver(report.equals("callback") ? callback : confirmation);
            }
        }

        assertOneRenewal(sale.login());
        assertThat(flagged()).doesNotContain("mpesa-" + sale.receipt());
        assertRefused(
                api.post("/payments/mpesa-" + sale.receipt() + "/assignment", Map.of("login", expired())),
                409,
                "credited already");
    }

    @Test
    void aTillsConfirmationThatFitsTwoPromptsOrNoneWaitsForStaff() {
        Sale first = promptTo("0722000801");
        Sale second = promptTo("0733000801");
        String stranger = unique("T");

        deliver(StandIn.till(first.receipt(), "2547*****801", PRICE));
        deliver(StandIn.till(stranger, "2547*****802", PRICE));

        assertThat(api.get("/payments/mpesa-" + first.receipt())
                        .ok()
                        .get("flag")
                        .asText())
                .contains(first.reference(), second.reference());
        assertThat(api.get("/payments/mpesa-" + stranger).ok().get("flag").asText())
                .isEqualTo("It is for no known account");
        deliver(MPESA.pays(first, PRICE));
        assertOneRenewal(first.login());
        assertThat(ledger(second.login())).isEmpty();
    }

    @Test
    void aReceiptThatWasTakenForAnotherPromptsStillPaysForItsOwn() {
        Sale polled = promptTo("0722000803");
        MPESA.pays(polled, PRICE);
        bean(OrderPolling.class).run();
        String receipt = unique("T");
        deliver(StandIn.till(receipt, "2547*****803", PRICE));
        Sale own = promptTo("0722000803");

        deliver(new Notice(Map.of(), MPESA.pays(own, PRICE).body().replace(own.receipt(), receipt)));

        assertOneRenewal(polled.login());
        assertOneRenewal(own.login());
    }

    @Test
    void whileTheQueryIsRateLimitedPollingRestsAndACallbackKeepsItsReceipt() {
        List<Sale> sales = Stream.generate(() -> order(expired())).limit(6).toList();
        Sale sale = sales.get(0);
        Notice callback = MPESA.pays(sale, PRICE);
        var limit = StandIn.SERVER.stubFor(
                post("/mpesa/stkpushquery/v1/query").willReturn(aResponse().withStatus(429)));

        bean(OrderPolling.class).run();
        StandIn.SERVER.verify(lessThan(sales.size()), postRequestedFor(urlEqualTo("/mpesa/stkpushquery/v1/query")));
        assertThat(send(callback).status()).isEqualTo(503);
        StandIn.SERVER.removeStub(limit);
        bean(OrderPolling.class).run();

        assertOneRenewal(sale.login());
        assertThat(paymentOf(sale).get("reference").asText()).isEqualTo(sale.receipt());
    }

    @Test
    void aLastingFaultIsShownWithItsCauseAndStaysOnTheOrder() {
        MPESA.expectCheckout("unused");
        StandIn.SERVER.stubFor(post("/mpesa/stkpush/v1/processrequest")
                .willReturn(jsonResponse(Map.of("errorMessage", "Wrong credentials"), 500)));

        assertRefused(
                api.post("/orders", Map.of("login", expired(), "gateway", "mpesa", "phone", "0712345678")),
                409,
                "Check the passkey");

        assertThat(api.get("/orders?limit=100").ok().findValuesAsText("failure"))
                .anyMatch(failure -> failure.contains("Wrong credentials"));
    }

    @Test
    void aPromptIsPaidOnceAndForNoMoreThanItAskedWhateverItsCallbacksSay() {
        Sale sale = order(expired());
        Notice inflated = MPESA.pays(sale, 10 * PRICE);

        deliver(inflated);
        deliver(new Notice(Map.of(), inflated.body().replace(sale.receipt(), unique("OTHER"))));

        assertOneRenewal(sale.login());
    }

    @Test
    void aTransferThatQuotesAPaidOrderIsAnotherPaymentAtTodaysPlanAndPrice() {
        Sale sale = order(expired());
        deliver(MPESA.pays(sale, PRICE));

        change(sale.login(), Map.of("plan", newPlan(Map.of("price", "2000"))));

        deliver(paybill(unique("T"), sale.reference().toLowerCase(Locale.ROOT), 2000));

        assertThat(ledger(sale.login())).endsWith("payment 2000", "renewal -2000");

        assertThat(expiry(sale.login())).isEqualTo(TWO_MONTHS_ON);
    }

    @Test
    void transfersToALoginAddUpToARenewal() {
        String login = expired();

        Http.Response answer = send(paybill(unique("T"), " " + login.toUpperCase(Locale.ROOT), 1000));
        assertThat(answer.ok().get("ResultCode").asInt(-1)).isZero();
        assertThat(access(login)).isEqualTo("isolated");
        deliver(paybill(unique("T"), login, 600));

        assertThat(ledger(login)).containsExactly("payment 1000", "payment 600", "renewal -1500");
    }

    @Test
    void aCustomerNumberRenewsTheirOnlyConnectionAndOtherwiseTopsThemUp() {
        String customer = newCustomer();
        String login = subscriber(Map.of("customer", customer));
        deliver(paybill(unique("T"), customer, PRICE));
        assertOneRenewal(login);

        subscriber(Map.of("customer", customer));
        deliver(paybill(unique("T"), customer, PRICE));
        assertThat(balance(login)).isEqualTo("1500");
    }

    @Test
    void aPaymentForNoKnownAccountWaitsForStaffToAssignIt() {
        String login = expired();
        String receipt = unique("T");
        Notice mistyped = paybill(receipt, "nobdy", PRICE);
        deliver(mistyped);
        String id = "mpesa-" + receipt;
        assertThat(flagged()).contains(id);
        assertThat(api.get("/payments/" + id).ok().get("note").asText()).isEqualTo("Account \"nobdy\", from AMINA");

        AtOnce.times(
                3,
                () -> api.post("/payments/" + id + "/assignment", Map.of("login", login))
                        .ok());
        deliver(mistyped);

        assertOneRenewal(login);
        assertThat(flagged()).doesNotContain(id);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReceiptThatStaffEnteredIsNotCreditedAgainByALateConfirmation(boolean typedLoosely) {
        String login = expired();
        String receipt = unique("TK").replace("-", "");
        String typed = typedLoosely ? receipt.toLowerCase(Locale.ROOT) + " " : receipt;
        api.post("/payments", Map.of("login", login, "amount", "1500", "method", "mpesa", "reference", typed))
                .ok();

        deliver(paybill(receipt, login, PRICE));

        assertOneRenewal(login);
    }

    @Test
    void staffCannotEnterAReportedReceiptAgainOrForAnotherAmount() {
        Sale sale = order(expired());
        Notice callback = MPESA.pays(sale, PRICE);
        bean(OrderPolling.class).run();
        deliver(callback);
        String stray = unique("T");
        deliver(paybill(stray, "nobdy", 100));
        Function<String, Http.Response> enter = receipt -> api.post(
                "/payments", Map.of("login", sale.login(), "amount", "1500", "method", "mpesa", "reference", receipt));

        assertRefused(enter.apply(sale.receipt()), 409, "credited already, for order " + sale.reference());
        assertRefused(enter.apply(stray), 409, "another payment");
        assertOneRenewal(sale.login());
    }

    @ParameterizedTest
    @ValueSource(classes = {DynamoDbRequest.class, PutItemRequest.class})
    @AwsOnly("the message in SQS")
    void aConfirmationThatCannotBeStoredIsCreditedLaterUnlessItIsForged(Class<?> failing) {
        String login = expired();
        Notice genuine = paybill(unique("T"), login, PRICE);
        sdk().before(request -> {
            if (failing.isInstance(request)) {
                throw SdkClientException.create("The store is down");
            }
        });

        List<SdkRequest> calls = sdk().during(() -> {
            assertThat(send(genuine).status()).isEqualTo(503);
            assertThat(send(genuine).status()).isEqualTo(503);
            assertThat(send(webhookUrl + "0", paybill(unique("T"), login, PRICE))
                            .status())
                    .isIn(401, 503);
        });
        sdk().clear();
        assertThat(ledger(login)).isEmpty();
        bean(JobRunner.class).run("poll-orders");

        assertOneRenewal(login);
        assertThat(calls.stream().flatMap(call -> call.getValueForField("MessageBody", String.class).stream()))
                .isNotEmpty()
                .noneMatch(body -> body.contains("AMINA") || body.contains(webhookUrl.replaceFirst(".*/", "")));
    }

    @Test
    void validationIsAcceptedAndPaysNothing() {
        String login = expired();

        assertThat(send(webhookUrl + "/validation", paybill(unique("T"), login, PRICE))
                        .ok()
                        .get("ResultCode")
                        .asInt(-1))
                .isZero();

        assertThat(ledger(login)).isEmpty();
    }

    @Test
    void theRegisteredUrlHasNoWordThatSafaricomRefuses() {
        MPESA.expectCheckout("unused");
        StandIn.answer("/mpesa/c2b/v2/registerurl", "{}");

        api.post("/gateways/mpesa/registration", "").ok();

        StandIn.SERVER.verify(
                postRequestedFor(anyUrl()).withRequestBody(matchingJsonPath("ConfirmationURL", equalTo(webhookUrl))));
        assertThat(webhookUrl).doesNotContainPattern("(?i)m-?pesa|safaricom|exe|cmd|sql|query");
    }

    @Test
    void instancesThatAreRefusedTogetherFetchOneNewTokenBetweenThem() {
        String name = unique("token");
        AtomicInteger issued = new AtomicInteger();
        Supplier<AccessTokens.Issued> issuer =
                () -> new AccessTokens.Issued(new Secret("t" + issued.incrementAndGet()), Duration.ofHours(1));
        Secret first = new SharedTokens(bean(Facts.class)).get(name, null, issuer);

        AtOnce.times(
                10,
                () -> assertThat(new SharedTokens(bean(Facts.class))
                                .get(name, first, issuer)
                                .reveal())
                        .isEqualTo("t2"));

        assertThat(issued).hasValue(2);
    }

    private Sale promptTo(String phone) {
        String login = expired();
        return order(login, Map.of("login", login, "phone", phone));
    }

    private List<String> flagged() {
        return api.get("/payments?flagged=true&limit=100").ok().get("items").findValuesAsText("id");
    }

    @Test
    @AwsStory
    void aLooselyTypedAccountIsCreditedOnlyWithTheSettingAndOnlyIfItMeansOneSubscriber() {
        String customer = newCustomer();
        api.patch("/customers/" + customer, Map.of("phone", "+254 711 000 193")).ok();
        subscriber(Map.of("login", "hse12"));
        String byPhone = subscriber(Map.of("customer", customer));
        subscriber(Map.of("login", "blk-7"));
        subscriber(Map.of("login", "blk.7"));
        assertThat(sentTo("HSE 12").get("status").asText()).isEqualTo("unassigned");

        api.patch("/settings", Map.of("billing", Map.of("matchLoosely", true))).ok();

        assertThat(sentTo("HSE 12").get("login").asText()).isEqualTo("hse12");
        assertThat(sentTo("0711000193").get("login").asText()).isEqualTo(byPhone);
        String unsure = "/payments/" + sentTo("BLK 7").get("id").asText();
        assertThat(api.get(unsure + "/suggestions").ok().findValuesAsText("login"))
                .startsWith("blk-7", "blk.7");

        api.post(unsure + "/assignment", Map.of("login", "blk.7", "remember", true))
                .ok();
        assertThat(sentTo("blk7").get("login").asText()).isEqualTo("blk.7");
        api.post(unsure + "/reversal", Map.of("note", "Wrong house")).ok();
        assertThat(sentTo("blk7").get("status").asText()).isEqualTo("unassigned");
    }

    @Test
    void aReceiptThatStaffTypeBeforeTheQueryConfirmsItsPromptCountsOnce() {
        Sale sale = order(expired());
        api.post(
                        "/payments",
                        Map.of("login", sale.login(), "amount", "1500", "method", "mpesa", "reference", sale.receipt()))
                .ok();

        MPESA.holds(sale, StandIn.State.PAID, PRICE);
        bean(OrderPolling.class).run();

        assertOneRenewal(sale.login());
        assertThat(status(sale)).isEqualTo("paid");
    }

    private JsonNode sentTo(String account) {
        String receipt = unique("T");
        deliver(StandIn.paybill(receipt, account, PRICE));
        return api.get("/payments/" + Payment.idOf("mpesa", receipt)).ok();
    }
}
