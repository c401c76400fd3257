"""The routes."""

from django.urls import path

from conformite.service import api
from conformite.service.web import _accounts, _derogations, _pages, _projects, _public, _revision

urlpatterns = [
    path("", _public.home, name="home"),
    path("study.xlsx", _public.workbook, name="workbook"),
    path("checks/<uuid:job_id>", _public.check, name="check"),
    path("checks/<uuid:job_id>/progress", _public.progress, name="progress"),
    path("checks/<uuid:job_id>/proposal", _public.propose, name="propose"),
    path("files/<uuid:file_id>", _public.file, name="file"),
    path("verify", _public.verify, name="verify"),
    path("verify/<str:number>", _public.verify, name="verify"),
    path("authority.pem", _public.certificate, name="certificate"),
    path("healthz", _public.health, name="health"),
    path("login", _accounts.login, name="login"),
    path("logout", _accounts.logout, name="logout"),
    path("account", _accounts.account, name="account"),
    path("account/tokens", _accounts.tokens, name="tokens"),
    path("account/tokens/<uuid:token_id>/revoke", _accounts.revoke_token, name="revoke_token"),
    path("users", _accounts.users, name="users"),
    path("users/<int:user_id>", _accounts.users, name="users"),
    path("audit", _accounts.audit, name="audit"),
    path("projects", _projects.project_list, name="projects"),
    path("projects/<uuid:project_id>", _projects.project, name="project"),
    path("queue", _projects.queue, name="queue"),
    path("submissions/<uuid:submission_id>", _revision.submission, name="submission"),
    path("submissions/<uuid:submission_id>/derogation", _derogations.ask, name="ask"),
    path("derogations", _derogations.register_page, name="register"),
    path("derogations.xlsx", _derogations.export, name="export"),
    path("derogations/<uuid:entry_id>", _derogations.derogation, name="derogation"),
    path("api/", api.urls),
]
handler400, handler404, handler500 = _pages.bad_request, _pages.not_found, _pages.server_error
