"""Give each open invitation its sender, from the firm's record, and end those whose sender may no longer invite."""

from typing import Any

from django.db import migrations


def find_senders(apps: Any, schema_editor: Any) -> None:
    events = apps.get_model("projects", "Event").objects.filter(action="invited").select_related("user")
    senders = {(each.firm_id, each.values.get("email")): each.user for each in events.order_by("id")}
    for invitation in apps.get_model("projects", "Invitation").objects.exclude(email=""):
        invitation.sent_by = sender = senders.get((invitation.firm_id, invitation.email))
        if sender and sender.is_active and sender.role == "owner":
            invitation.save()
        else:
            invitation.delete()


class Migration(migrations.Migration):
    dependencies = [("projects", "0002_edits_turns_and_invitations")]
    operations = [migrations.RunPython(find_senders, migrations.RunPython.noop)]
