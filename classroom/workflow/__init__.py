"""Where each student's work stands, and every act that moves it on."""
