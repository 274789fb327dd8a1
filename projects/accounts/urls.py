from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path
from django.views.i18n import set_language

from projects.accounts import firm, own, sessions

urlpatterns = [
    path("login/", sessions.Login.as_view(), name="login"),
    path("logout/", login_not_required(LogoutView.as_view()), name="logout"),
    path("forgot/", sessions.Forgot.as_view(), name="forgot"),
    path("reset/<uidb64>/<token>/", sessions.Reset.as_view(), name="reset"),
    path("join/<secret>/", sessions.join, name="join"),
    path("language/", login_not_required(set_language), name="set_language"),
    path("account/", own.profile, name="account"),
    path("account/password/", own.ChangePassword.as_view(), name="password"),
    path("account/tokens/", own.token_list, name="tokens"),
    path("account/tokens/<uuid:id>/revoke/", own.revoke_token, name="revoke_token"),
    path("firm/", firm.letterhead, name="firm"),
    path("firm/template/", firm.template, name="firm_template"),
    path("firm/logo.png", firm.logo, name="firm_logo"),
    path("firm/members/", firm.members, name="members"),
    path("firm/members/<uuid:id>/role/", firm.set_role, name="set_role"),
    path("firm/members/<uuid:id>/remove/", firm.remove_member, name="remove_member"),
    path("firm/invitations/<uuid:id>/withdraw/", firm.withdraw, name="withdraw_invitation"),
    path("firm/record/", firm.record, name="firm_record"),
]
