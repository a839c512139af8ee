package lango.api.staff;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.ZoneId;
import java.util.Currency;
import lango.api.callers.Caller;
import lango.api.callers.Callers;
import lango.api.http.Allowed;
import lango.api.http.ClientAddress;
import lango.core.secrets.Secret;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.staff.Credentials;
import lango.core.staff.Member;
import lango.core.staff.Permission;
import lango.core.staff.Staff;
import lango.core.staff.Totp;
import org.jspecify.annotations.Nullable;

@Tag(name = "Signing in")
@Controller("/api/v1/session")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELF)
final class SessionController {
    /** @param code from an authenticator app, for those who have set one up */
    record SignInBody(
            String email, Secret password, @Nullable String code) {}

    record NewPasswordBody(Secret current, Secret password) {}

    record PasswordBody(Secret password) {}

    record CodeBody(String code) {}

    /** @param uri to be shown as a QR code */
    record TotpSeed(String secret, String uri) {}

    record Region(ZoneId timeZone, Currency currency) {}

    record SessionState(@Nullable Me me, boolean hasOwner) {}

    private final Credentials credentials;
    private final Staff staff;
    private final Callers callers;
    private final SessionCookies cookies;
    private final SettingsStore settings;

    SessionController(
            Credentials credentials, Staff staff, Callers callers, SessionCookies cookies, SettingsStore settings) {
        this.credentials = credentials;
        this.staff = staff;
        this.callers = callers;
        this.cookies = cookies;
        this.settings = settings;
    }

    /** Sets the session cookie. A 401 whose field is "code" asks for the second factor. */
    @Post
    @Allowed(Permission.PUBLIC)
    HttpResponse<Me> signInAsStaff(HttpRequest<?> request, @Body SignInBody body) {
        SessionCookies.requireOwnSite(request);
        return cookies.signIn(
                request, credentials.signIn(body.email(), body.password(), body.code(), ClientAddress.of(request)));
    }

    @Get
    Me getMe() {
        return Me.of(Caller.current());
    }

    /** How times and money are shown, for a role that cannot read the settings. */
    @Get("/region")
    Region getRegion() {
        Settings current = settings.current();
        return new Region(current.timeZone(), current.currency());
    }

    /** Which page to start with. */
    @Get("/state")
    @Allowed(Permission.PUBLIC)
    SessionState getSessionState(HttpRequest<?> request) {
        return new SessionState(
                callers.find(request).map(Me::of).orElse(null), staff.roster().hasOwner());
    }

    @Delete
    @Status(HttpStatus.NO_CONTENT)
    HttpResponse<Void> signOutAsStaff() {
        return cookies.signOut(Caller.current().requireBrowser());
    }

    /** Ends all your sessions, and starts a new one for this browser. */
    @Post("/password")
    HttpResponse<Me> changeOwnPassword(HttpRequest<?> request, @Body NewPasswordBody body) {
        return cookies.signIn(request, credentials.changePassword(member(), body.current(), body.password()));
    }

    /** Makes a seed for an authenticator app. It applies once it is confirmed. */
    @Post("/totp")
    TotpSeed beginTotp(@Body PasswordBody body) {
        Totp totp = credentials.beginTotp(member(), body.password());
        return new TotpSeed(totp.seed().reveal(), totp.uri(member().email()));
    }

    @Post("/totp/confirmation")
    @Status(HttpStatus.NO_CONTENT)
    void confirmTotp(@Body CodeBody body) {
        credentials.confirmTotp(member(), body.code());
    }

    @Post("/totp/removal")
    @Status(HttpStatus.NO_CONTENT)
    void removeTotp(@Body PasswordBody body) {
        credentials.removeTotp(member(), body.password());
    }

    private static Member member() {
        return Caller.current().requireBrowser().member();
    }
}
