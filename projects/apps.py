from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "projects"

    def ready(self) -> None:
        """Define the phrases that templates use, and register the checks of a deployment."""
        from projects import accounts, checks, services, web  # noqa: F401
