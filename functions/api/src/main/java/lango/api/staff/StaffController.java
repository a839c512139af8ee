package lango.api.staff;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import lango.api.http.Allowed;
import lango.api.http.MergePatches;
import lango.core.agents.Agents;
import lango.core.settings.Deployment;
import lango.core.settings.SettingsStore;
import lango.core.staff.Link;
import lango.core.staff.Member;
import lango.core.staff.Permission;
import lango.core.staff.Role;
import lango.core.staff.Staff;
import lango.core.store.Page;

@Tag(name = "Staff")
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.OWN)
final class StaffController {
    record InvitationBody(String email, String name, Role role) {}

    record AgentInvitationBody(String email) {}

    record MemberBody(String name, Role role) {}

    /** @param joined false until they have used their invitation */
    record MemberView(
            String id, String email, String name, Role role, boolean totp, boolean joined, Instant createdAt) {
        static MemberView of(Member member) {
            return new MemberView(
                    member.id(),
                    member.email(),
                    member.name(),
                    member.role(),
                    member.needsCode(),
                    member.hasJoined(),
                    member.createdAt());
        }
    }

    /** Shown once. Whoever has it can sign in as that person. */
    record LinkView(String url, String token, Instant expiresAt) {}

    record InvitationView(MemberView member, LinkView link) {}

    private final Staff staff;
    private final MergePatches patches;
    private final Deployment deployment;
    private final SettingsStore settings;
    private final Agents agents;

    StaffController(Staff staff, MergePatches patches, Deployment deployment, SettingsStore settings, Agents agents) {
        this.staff = staff;
        this.patches = patches;
        this.deployment = deployment;
        this.settings = settings;
        this.agents = agents;
    }

    /** Only while no owner can sign in. It replaces any earlier link. */
    @Post(value = "/first-owner-link", consumes = MediaType.ALL)
    @Status(HttpStatus.CREATED)
    LinkView issueFirstOwnerLink() {
        return view(staff.firstOwnerLink());
    }

    @Get("/staff")
    Page<MemberView> listStaff() {
        return new Page<>(staff.roster().all(), null).map(MemberView::of);
    }

    @Post("/staff")
    @Status(HttpStatus.CREATED)
    InvitationView inviteStaff(@Body InvitationBody body) {
        Staff.Invitation invitation = staff.invite(body.email(), body.name(), body.role());
        return new InvitationView(MemberView.of(invitation.member()), view(invitation.link()));
    }

    /** A sign-in for an agent, which sees nothing but that agent's own. */
    @Post("/agents/{id}/invitations")
    @Status(HttpStatus.CREATED)
    InvitationView inviteAgent(String id, @Body AgentInvitationBody body) {
        Staff.Invitation invitation =
                staff.inviteFor(id, body.email(), agents.get(id).name());
        return new InvitationView(MemberView.of(invitation.member()), view(invitation.link()));
    }

    @Patch(
            value = "/staff/{id}",
            consumes = {MediaType.APPLICATION_JSON, MergePatches.MEDIA_TYPE})
    @RequestBody(content = @Content(schema = @Schema(implementation = MemberBody.class)))
    MemberView changeStaff(String id, @Body JsonNode patch) {
        return MemberView.of(staff.change(id, member -> {
            MemberBody body = patches.apply(patch, new MemberBody(member.name(), member.role()), MemberBody.class);
            return member.withName(body.name()).withRole(body.role());
        }));
    }

    /** They are out at once. The last owner cannot be removed. */
    @Delete("/staff/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void removeStaff(String id) {
        staff.remove(id);
    }

    /** A link for someone who has lost their password, second factor or invitation. */
    @Post(value = "/staff/{id}/reset", consumes = MediaType.ALL)
    @Status(HttpStatus.CREATED)
    LinkView resetStaff(String id) {
        return view(staff.reset(id));
    }

    private LinkView view(Link.Issued link) {
        return new LinkView(
                link.url(deployment.publicUrl(settings.current())), link.token().reveal(), link.expiresAt());
    }
}
