!> Works through the events of one data set: screens each card, and obeys each instruction.
module event_loop
   use arithmetic, only: dp, is_zero, truncated
   use cards, only: card_t
   use deck_files, only: deck_t
   use diagnostics, only: unfinished_event, skipped_event, padded_card
   use evaluation, only: data_set_t
   use event_cards, only: parse_phase, parse_instruction, parse_run_again, parse_solution
   use events, only: event_t, phase_card_t
   use networks, only: network_t, station_t
   use outputs, only: outputs_t
   use printed_origins, only: stamp_of
   use settings, only: instruction_t
   use solutions, only: history_t, solve
   use statistics, only: statistics_t
   use text_lines, only: line_t, spelled
   implicit none(type, external)
   private
   public :: run_events

   !> The event being read.
   type :: pending_t
      type(event_t) :: event
      type(card_t) :: first_card
      logical :: spoiled = .false.  !! by an unreadable card; it is read to its end but not located
   end type pending_t

contains

   subroutine run_events(deck, out, set, tallies, separator)
      type(deck_t), intent(inout) :: deck
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(inout) :: set
      type(statistics_t), intent(inout) :: tallies
      character(len=4), intent(out) :: separator  !! the card that ended the set; blank at the end of the deck

      type(pending_t) :: pending
      type(card_t) :: card

      separator = ''
      call discard(pending)
      do while (deck%next(card))
         select case (card%text(1:4))
          case (' ###', ' $$$', ' ***')
            separator = card%text(1:4)
            exit
          case ('$')
            call discard(pending)
          case ('')
            if (pending%event%card_count > 0 .or. pending%spoiled) then
               call obey(deck, card, out, set, pending, tallies)
            else
               call announce(out, 'EXTRA BLANK CARD ENCOUNTERED *****')
            end if
            call discard(pending)
          case default
            call screen(card, out, set%network, pending)
         end select
      end do
      if (pending%event%card_count > 0) call out%warnings%warn(unfinished_event, pending%first_card%line_number, &
         'the event that starts here has no instruction card, and is not located; add a card with blank columns 1-4')
   end subroutine run_events

   pure subroutine discard(pending)
      type(pending_t), intent(inout) :: pending

      call pending%event%clear()
      pending%spoiled = .false.
   end subroutine discard

   subroutine screen(card, out, network, pending)
      type(card_t), intent(inout) :: card
      type(outputs_t), intent(inout) :: out
      type(network_t), intent(inout) :: network
      type(pending_t), intent(inout) :: pending

      type(phase_card_t) :: phase
      integer :: station, date, hour

      station = network%find(card%text(1:4))
      if (station == 0) then
         call announce(out, card%text(:80)//' ***** DELETED: '//card%text(1:4)//' NOT ON STATION LIST')
         station = findloc(adjustl(network%stations%name), adjustl(card%text(1:4)), dim=1)
         if (station > 0) call out%warnings%warn(padded_card, card%line_number, 'dropped only for its padding: "'// &
            card%text(1:4)//'" is listed as "'//network%stations(station)%name//'"')
         return
      end if
      call parse_phase(card, network, station, phase, date, hour)
      call spoil_if_unreadable(card, 'phase', out, pending)
      if (allocated(card%fault)) return
      if (pending%event%card_count == 0) then
         pending%event%date = date
         pending%event%hour = hour
         pending%first_card = card
      end if
      if (date /= pending%event%date .or. hour /= pending%event%hour) then
         call announce(out, card%text(:80)//' ***** DELETED: WRONG TIME')
         pending%event%late_stations = [pending%event%late_stations, station]
         if (zero_filled(card%text(10:17)) /= zero_filled(pending%first_card%text(10:17))) return
         call out%warnings%warn(padded_card, card%line_number, 'dropped only for its padding: date and hour "'// &
            card%text(10:17)//'" against "'//pending%first_card%text(10:17)//'"')
      else if (phase%remark == 'CAL') then
         call calibrate(out, phase, date, hour, network%stations(station))
         if (pending%event%card_count > 0) call out%warnings%warn(unfinished_event, card%line_number, &
            'this calibration card discards the phase cards before it; put it between events')
         call discard(pending)
      else
         call pending%event%add(phase)
      end if
   end subroutine screen

   pure function zero_filled(digits) result(filled)
      character(len=*), intent(in) :: digits
      character(len=len(digits)) :: filled

      integer :: i

      do i = 1, len(digits)
         filled(i:i) = merge('0', digits(i:i), digits(i:i) == ' ')
      end do
   end function zero_filled

   subroutine calibrate(out, card, date, hour, station)
      type(outputs_t), intent(inout) :: out
      type(phase_card_t), intent(in) :: card
      integer, intent(in) :: date, hour
      type(station_t), intent(inout) :: station

      type(line_t) :: line
      real(dp) :: stamp

      stamp = stamp_of(date, hour, card%minute, 0.0)
      if (stamp < out%previous_stamp) then
         call out%print%skip(3)
         call out%print%put(' ********** THE FOLLOWING EVENT IS OUT OF CHRONOLOGICAL ORDER **********')
      end if
      out%previous_stamp = stamp
      if (.not. is_zero(card%p_seconds)) station%current%instrument_class = truncated(card%p_seconds)
      station%current%factor = card%calibration
      station%current%date = date
      station%current%hour_minute = 100*hour + card%minute
      call line%whole(1, 6, date)
      call line%whole(8, 9, hour)
      call line%whole(10, 11, card%minute)
      call line%text(13, '***** CALIBRATION CHANGE FOR '//station%name//': KLAS =  , CALR =')
      call line%whole(55, 55, station%current%instrument_class)
      call line%fixed(65, 68, 1, station%current%factor)
      call announce(out, line%chars(:line%length))
   end subroutine calibrate

   !> An instruction card, and the solution and run-again cards that it calls for.
   subroutine obey(deck, card, out, set, pending, tallies)
      type(deck_t), intent(inout) :: deck
      type(card_t), intent(inout) :: card
      type(outputs_t), intent(inout) :: out
      type(data_set_t), intent(in) :: set
      type(pending_t), intent(inout) :: pending
      type(statistics_t), intent(inout) :: tallies

      type(instruction_t) :: instruction
      type(history_t) :: history
      type(line_t) :: echo

      call parse_instruction(card, set, out%warnings, instruction)
      call spoil_if_unreadable(card, 'instruction', out, pending)
      do
         if (instruction%fixes_solution()) then
            if (.not. deck%require(card, 'the card with the fixed solution of INST 9')) return
            call parse_solution(card, set%network, instruction)
            call spoil_if_unreadable(card, 'solution', out, pending)
         end if
         if (.not. pending%spoiled) call solve(out, set, pending%event, instruction, tallies, history)
         if (.not. instruction%runs_again) exit
         if (.not. deck%require(card, 'a run-again card')) exit
         call parse_run_again(card, set, instruction, echo)
         call out%print%skip(2)
         call out%print%put_line(echo)
         if (.not. card%is_blank(1, 4)) then
            call out%print%skip(1)
            call out%print%put(' ERROR '//card%text(1:4)//' SKIPPED.   INST. CARD DID NOT FOLLOW ***')
            call out%warnings%warn(unfinished_event, card%line_number, 'found "'//trim(card%text(1:24))// &
               '"; expected the run-again card that ** announces. The card is dropped')
            exit
         end if
         call spoil_if_unreadable(card, 'run-again', out, pending)
      end do
      if (history%fell_short .or. .not. history%last%solution%found) return
      if (history%last%grade%overall > set%setup%worst_counted_quality) return
      call tallies%add_magnitudes(pending%event%cards(:pending%event%card_count)%station, history%last%sizes)
   end subroutine obey

   subroutine spoil_if_unreadable(card, kind, out, pending)
      type(card_t), intent(in) :: card
      character(len=*), intent(in) :: kind
      type(outputs_t), intent(inout) :: out
      type(pending_t), intent(inout) :: pending

      if (.not. allocated(card%fault)) return
      call out%warnings%warn(skipped_event, card%line_number, kind//' card: '//card%fault//'. The event is skipped')
      if (.not. pending%spoiled) then
         call announce(out, card%text(:80)//' ***** EVENT SKIPPED: UNREADABLE CARD IN LINE '//spelled(card%line_number))
      end if
      pending%spoiled = .true.
   end subroutine spoil_if_unreadable

   subroutine announce(out, message)
      type(outputs_t), intent(inout) :: out
      character(len=*), intent(in) :: message

      call out%print%skip(3)
      call out%print%put(' ***** '//message)
   end subroutine announce

end module event_loop
