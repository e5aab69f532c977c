!> Runs a deck: one data set after another.
module data_sets
   use deck_files, only: deck_t
   use evaluation, only: data_set_t
   use event_loop, only: run_events
   use outputs, only: outputs_t, full_detail
   use settings, only: metres_per_elevation_unit
   use setup_cards, only: read_resets, read_stations, read_layers, read_control
   use setup_echo, only: echo_resets, echo_stations, echo_layers, echo_control
   use statistics, only: statistics_t, clear, list_stations
   use summaries, only: punch_heading
   implicit none(type, external)
   private
   public :: run_deck

contains

   subroutine run_deck(deck, usgs_dialect, out)
      type(deck_t), intent(inout) :: deck
      logical, intent(in) :: usgs_dialect
      type(outputs_t), intent(inout) :: out

      type(data_set_t) :: set
      type(statistics_t) :: tallies
      character(len=4) :: separator

      separator = ' ***'
      do
         call set_up(deck, separator, usgs_dialect, out, set)
         if (allocated(deck%failure)) return
         if (set%setup%punch_mode /= 0) call out%punch%put(punch_heading(set%network))
         call clear(tallies, size(set%network%stations))
         out%previous_stamp = 0
         call run_events(deck, out, set, tallies, separator)
         call close_data_set(out, tallies, set)
         if (separator == '' .or. deck%has_only_blanks_left()) return
      end do
   end subroutine run_deck

   !> Reads and echoes the cards that the separator announces. What came before a fault is still echoed.
   subroutine set_up(deck, separator, usgs_dialect, out, set)
      type(deck_t), intent(inout) :: deck
      character(len=4), intent(in) :: separator
      logical, intent(in) :: usgs_dialect
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(inout) :: set

      if (echoes()) call out%print%put('1')
      if (separator == ' ***') then
         call read_resets(deck, out%warnings, set%setup)
         if (echoes()) call echo_resets(out%print, set%setup)
         call read_stations(deck, out%warnings, set%setup%test(metres_per_elevation_unit), usgs_dialect, set%network)
         if (echoes()) call echo_stations(out%print, set%network)
      end if
      if (separator /= ' ###') then
         call read_layers(deck, out%warnings, set%crust)
         if (echoes()) call echo_layers(out%print, set%crust)
      end if
      call read_control(deck, out%warnings, set%setup)
      if (echoes()) call echo_control(out%print, set%setup)

   contains

      logical function echoes()
         echoes = out%detail == full_detail .and. .not. allocated(deck%failure)
      end function echoes

   end subroutine set_up

   subroutine close_data_set(out, tallies, set)
      type(outputs_t), intent(inout) :: out
      type(statistics_t), intent(in) :: tallies
      type(data_set_t), intent(inout) :: set

      if (out%detail == full_detail) call tallies%report(out%print, set%network)
      associate (stations => set%network%stations)
         select case (set%setup%punch_mode)
          case (3)
            call tallies%revise(stations)
            call list_stations(out%print, out%punch, stations, stations%listed)
          case (4)
            call list_stations(out%print, out%punch, stations, stations%current)
         end select
      end associate
   end subroutine close_data_set

end module data_sets
