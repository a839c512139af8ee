package lango.api.connections;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import lango.core.access.Access;
import lango.core.access.Reason;
import lango.core.attempts.Attempt;
import lango.core.diagnosis.Diagnosis;
import lango.core.diagnosis.Fix;
import lango.core.diagnosis.Row;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import org.jspecify.annotations.Nullable;

/**
 * @param access what the decision gives; a login that it admits can still find every seat taken
 * @param device the MAC address that the answer is for
 * @param router the router that the answer is for; null for the global settings
 * @param accepted whether RADIUS would answer Access-Accept
 * @param reply in order; the seat in Class is new with every login
 * @param fix null when all is well
 */
record WhyView(
        Login login,
        Access.Level access,
        @Nullable Reason reason,
        String summary,
        List<RowView> rows,
        @Nullable MacAddress device,
        @Nullable String router,
        boolean accepted,
        List<ReplyAttribute> reply,
        List<Attempt> attempts,
        List<SessionView> sessions,
        List<CommandView> commands,
        @Nullable FixView fix) {

    record RowView(int number, Row condition, String text, List<Reason> reasons, Row.Outcome outcome) {}

    record ReplyAttribute(String name, String value) {}

    record FixView(Fix action, String text) {}

    enum CommandKind {
        @JsonProperty("disconnect")
        DISCONNECT,
        @JsonProperty("change_speed")
        CHANGE_SPEED
    }

    enum CommandState {
        @JsonProperty("pending")
        PENDING,
        @JsonProperty("failed")
        FAILED
    }

    record CommandView(
            String router,
            @Nullable String session,
            CommandKind kind,
            CommandState state,
            @Nullable String error) {
        static CommandView of(Diagnosis.Command command) {
            return new CommandView(
                    command.router(),
                    command.session(),
                    command.disconnects() ? CommandKind.DISCONNECT : CommandKind.CHANGE_SPEED,
                    command.error() == null ? CommandState.PENDING : CommandState.FAILED,
                    command.error());
        }
    }

    static WhyView of(Diagnosis diagnosis) {
        return new WhyView(
                diagnosis.line().login(),
                diagnosis.access().level(),
                diagnosis.reason(),
                diagnosis.summary(),
                diagnosis.rows().stream()
                        .map(row -> new RowView(row.number(), row, row.text(), row.reasons(), diagnosis.outcomeOf(row)))
                        .toList(),
                diagnosis.device(),
                diagnosis.router() == null ? null : diagnosis.router().id(),
                diagnosis.accepted(),
                diagnosis.reply().attributes().entrySet().stream()
                        .map(attribute -> new ReplyAttribute(
                                attribute.getKey(), attribute.getValue().toString()))
                        .toList(),
                diagnosis.attempts(),
                diagnosis.line().sessions().stream().map(SessionView::of).toList(),
                diagnosis.commands().stream().map(CommandView::of).toList(),
                diagnosis.fix().map(fix -> new FixView(fix, fix.text())).orElse(null));
    }
}
